ALTER TABLE "customers" ADD COLUMN "language" text;--> statement-breakpoint
ALTER TABLE "account_sessions" ADD COLUMN "last_form" text;--> statement-breakpoint
ALTER TABLE "account_sessions" ADD COLUMN "last_location" text;--> statement-breakpoint
ALTER TABLE "account_sessions" ADD COLUMN "notice" text;--> statement-breakpoint
ALTER TABLE "site_settings" ADD COLUMN "languages" text[] DEFAULT '{"en"}' NOT NULL;