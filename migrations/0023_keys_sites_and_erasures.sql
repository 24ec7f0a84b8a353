CREATE TABLE "ars_erasures" (
	"digest" text PRIMARY KEY NOT NULL,
	"view_levels" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "earlier_erasures" (
	"digest" text PRIMARY KEY NOT NULL,
	"erased_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "download_ids" ADD COLUMN "customer_may_enable" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "site_settings" ADD COLUMN "former_staging_hosts" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "webhooks" ADD COLUMN "older_secrets" jsonb DEFAULT '[]'::jsonb NOT NULL;