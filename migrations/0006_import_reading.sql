ALTER TABLE "import_runs" ADD COLUMN "reading" jsonb;--> statement-breakpoint
ALTER TABLE "import_runs" ADD COLUMN "needs_confirmation" boolean DEFAULT false NOT NULL;