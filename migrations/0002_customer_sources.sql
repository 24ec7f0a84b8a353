ALTER TABLE "ars_users" DROP CONSTRAINT "ars_users_user_id_unique";--> statement-breakpoint
DROP INDEX "entitlements_order";--> statement-breakpoint
ALTER TABLE "ars_users" DROP CONSTRAINT "ars_users_pkey";--> statement-breakpoint
ALTER TABLE "ars_users" ADD PRIMARY KEY ("user_id");--> statement-breakpoint
ALTER TABLE "access_levels" ADD COLUMN "former_aliases" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "customers" ADD COLUMN "source_ids" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "customers" ADD COLUMN "source" text DEFAULT 'default' NOT NULL;--> statement-breakpoint
ALTER TABLE "customers" ADD COLUMN "other_emails" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "download_ids" ADD COLUMN "never_shown" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "entitlements" ADD COLUMN "revoked_reason" text;--> statement-breakpoint
ALTER TABLE "entitlements" ADD COLUMN "source" text DEFAULT 'default' NOT NULL;--> statement-breakpoint
ALTER TABLE "entitlements" ADD COLUMN "from_import" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX "customers_source_ids" ON "customers" USING gin ("source_ids") WITH (fastupdate=false);--> statement-breakpoint
CREATE INDEX "customers_other_emails" ON "customers" USING gin ("other_emails") WITH (fastupdate=false);--> statement-breakpoint
CREATE INDEX "ars_users_customer" ON "ars_users" USING btree ("customer_id");--> statement-breakpoint
CREATE UNIQUE INDEX "entitlements_order" ON "entitlements" USING btree ("customer_id","access_level","source","external_id");--> statement-breakpoint
-- Joomla's user ids become ids of the source "ars". The audit log tells what was made one at a time, and not by an import.
UPDATE "customers" SET
  "source_ids" = ARRAY['ars:' || "user_id"],
  "external_id" = nullif("external_id", "user_id"::text),
  "source" = CASE WHEN EXISTS (SELECT FROM "audit_entries" WHERE "record_id" = "customers"."id" AND "action" = 'customer.create') THEN 'default' ELSE 'ars' END
FROM "ars_users" WHERE "customer_id" = "customers"."id";--> statement-breakpoint
UPDATE "entitlements" SET
  "revoked_reason" = CASE WHEN "revoked_at" IS NOT NULL THEN 'manual' END,
  "from_import" = NOT EXISTS (SELECT FROM "audit_entries" WHERE "record_id" = "entitlements"."id" AND "action" IN ('entitlement.create', 'entitlement.renew'));--> statement-breakpoint
-- One that has been given an end since belongs to the shop that gave it.
UPDATE "entitlements" SET
  "source" = CASE WHEN "expires_at" IS NULL THEN 'ars' ELSE "source" END,
  "from_import" = "from_import" AND "expires_at" IS NOT NULL,
  "revoked_reason" = CASE
    WHEN "revoked_at" IS NOT NULL AND ("level"."value" ->> 'withdrawn')::boolean THEN 'missing' ELSE "revoked_reason" END
FROM "ars_users", jsonb_each("imported" -> 'entitlements') AS "level"
WHERE ("level"."value" ->> 'id')::bigint = "entitlements"."id";
