ALTER TABLE "releases" ADD COLUMN "notes_source" text;--> statement-breakpoint
ALTER TABLE "releases" ADD COLUMN "notes_format" text;--> statement-breakpoint
UPDATE "releases" SET "notes_source" = "notes", "notes_format" = 'html' WHERE "notes" IS NOT NULL;
