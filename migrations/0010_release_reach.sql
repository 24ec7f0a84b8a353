ALTER TABLE "releases" ADD COLUMN "rollout" integer DEFAULT 100 NOT NULL;--> statement-breakpoint
ALTER TABLE "releases" ADD COLUMN "required" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "releases" ADD COLUMN "audience" text;--> statement-breakpoint
ALTER TABLE "releases" ADD CONSTRAINT "releases_audience_access_levels_alias_fk" FOREIGN KEY ("audience") REFERENCES "public"."access_levels"("alias") ON DELETE no action ON UPDATE cascade;--> statement-breakpoint
ALTER TABLE "releases" ADD CONSTRAINT "releases_rollout" CHECK ("releases"."rollout" between 0 and 100);