ALTER TABLE "audit_entries" ADD COLUMN "call_hash" text;--> statement-breakpoint
ALTER TABLE "import_entries" ADD COLUMN "params" jsonb;--> statement-breakpoint
ALTER TABLE "import_runs" ADD COLUMN "failure_params" jsonb;--> statement-breakpoint
CREATE UNIQUE INDEX "audit_entries_call" ON "audit_entries" USING btree ("call_hash") WHERE "audit_entries"."call_hash" is not null;