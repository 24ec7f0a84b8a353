CREATE TABLE "shop_buyers" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"shop_id" bigint NOT NULL,
	"external_id" text NOT NULL,
	"customer_id" bigint NOT NULL,
	"matched_by" text NOT NULL,
	"emails" text[] DEFAULT '{}' NOT NULL,
	"name" text,
	"block" text
);
--> statement-breakpoint
CREATE TABLE "shop_erasures" (
	"shop_id" bigint NOT NULL,
	"digest" text NOT NULL,
	"erased_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "shop_erasures_shop_id_digest_pk" PRIMARY KEY("shop_id","digest")
);
--> statement-breakpoint
CREATE TABLE "shop_events" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"shop_id" bigint NOT NULL,
	"external_id" text NOT NULL,
	"type" text NOT NULL,
	"received_at" timestamp (3) with time zone NOT NULL,
	"status" text NOT NULL,
	"note" text,
	"problem" text,
	"unmapped_products" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"facts" jsonb NOT NULL,
	"refs" text[] DEFAULT '{}' NOT NULL
);
--> statement-breakpoint
CREATE TABLE "shop_facts" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"shop_id" bigint NOT NULL,
	"key" text NOT NULL,
	"fact" jsonb NOT NULL,
	"refs" text[] DEFAULT '{}' NOT NULL,
	"received_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "shop_grants" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"shop_id" bigint NOT NULL,
	"purchase" text NOT NULL,
	"entitlement_id" bigint,
	"written" jsonb NOT NULL,
	"adds_to" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "shops" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"revision" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"alias" text NOT NULL,
	"former_aliases" text[] DEFAULT '{}' NOT NULL,
	"kind" text NOT NULL,
	"source" text NOT NULL,
	"earlier_source" text,
	"test_mode" boolean DEFAULT false NOT NULL,
	"secret" text,
	"former_secret" text,
	"former_secret_expires_at" timestamp (3) with time zone,
	"products" jsonb DEFAULT '[]'::jsonb NOT NULL,
	CONSTRAINT "shops_alias_unique" UNIQUE("alias"),
	CONSTRAINT "shops_source_unique" UNIQUE("source")
);
--> statement-breakpoint
ALTER TABLE "shop_buyers" ADD CONSTRAINT "shop_buyers_shop_id_shops_id_fk" FOREIGN KEY ("shop_id") REFERENCES "public"."shops"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shop_buyers" ADD CONSTRAINT "shop_buyers_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shop_erasures" ADD CONSTRAINT "shop_erasures_shop_id_shops_id_fk" FOREIGN KEY ("shop_id") REFERENCES "public"."shops"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shop_events" ADD CONSTRAINT "shop_events_shop_id_shops_id_fk" FOREIGN KEY ("shop_id") REFERENCES "public"."shops"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shop_facts" ADD CONSTRAINT "shop_facts_shop_id_shops_id_fk" FOREIGN KEY ("shop_id") REFERENCES "public"."shops"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shop_grants" ADD CONSTRAINT "shop_grants_shop_id_shops_id_fk" FOREIGN KEY ("shop_id") REFERENCES "public"."shops"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shop_grants" ADD CONSTRAINT "shop_grants_entitlement_id_entitlements_id_fk" FOREIGN KEY ("entitlement_id") REFERENCES "public"."entitlements"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "shop_buyers_once" ON "shop_buyers" USING btree ("shop_id","external_id");--> statement-breakpoint
CREATE INDEX "shop_buyers_customer" ON "shop_buyers" USING btree ("customer_id");--> statement-breakpoint
CREATE UNIQUE INDEX "shop_events_once" ON "shop_events" USING btree ("shop_id","external_id");--> statement-breakpoint
CREATE INDEX "shop_events_received" ON "shop_events" USING btree ("received_at","id");--> statement-breakpoint
CREATE INDEX "shop_events_refs" ON "shop_events" USING gin ("refs") WITH (fastupdate=false);--> statement-breakpoint
CREATE INDEX "shop_events_open" ON "shop_events" USING btree ("shop_id") WHERE "shop_events"."status" in ('waiting', 'unmapped', 'failed');--> statement-breakpoint
CREATE UNIQUE INDEX "shop_facts_once" ON "shop_facts" USING btree ("shop_id","key");--> statement-breakpoint
CREATE INDEX "shop_facts_refs" ON "shop_facts" USING gin ("refs") WITH (fastupdate=false);--> statement-breakpoint
CREATE INDEX "shop_grants_purchase" ON "shop_grants" USING btree ("shop_id","purchase");--> statement-breakpoint
CREATE INDEX "shop_grants_entitlement" ON "shop_grants" USING btree ("entitlement_id");