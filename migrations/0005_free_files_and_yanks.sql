ALTER TABLE "item_defaults" ADD COLUMN "show_links_without_access" boolean;--> statement-breakpoint
ALTER TABLE "item_defaults" ADD COLUMN "no_access_url" text;--> statement-breakpoint
ALTER TABLE "items" ADD COLUMN "yanked" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "items" ADD COLUMN "given_away" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "items" ADD COLUMN "free_from_now_on" boolean DEFAULT false NOT NULL;--> statement-breakpoint
UPDATE "items" SET "yanked" = true FROM "releases"
WHERE "releases"."id" = "items"."release_id" AND "releases"."status" = 'published' AND NOT "items"."published";
