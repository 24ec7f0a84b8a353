CREATE TABLE "former_defaults" (
	"setting" text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE INDEX "downloads_personal" ON "downloads" USING btree ("at") WHERE "downloads"."address" is not null or "downloads"."user_agent" is not null;--> statement-breakpoint
-- A server makes its built-in access levels at its first start, so only an upgrade finds any here.
INSERT INTO "former_defaults" SELECT 'SLIPWAY_DOWNLOAD_ADDRESS_DAYS' WHERE EXISTS (SELECT FROM "access_levels");
