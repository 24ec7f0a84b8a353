CREATE TABLE "jobs" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"kind" text NOT NULL,
	"queue" text NOT NULL,
	"payload" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"repeats" boolean DEFAULT false NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"run_at" timestamp (3) with time zone,
	"failures" integer DEFAULT 0 NOT NULL,
	"last_error" text,
	"claim" uuid,
	"claimed_until" timestamp (3) with time zone
);
--> statement-breakpoint
INSERT INTO "jobs" ("kind", "queue", "repeats", "created_at", "run_at")
SELECT "name", "name", true, "started_at", "started_at" FROM "job_runs";--> statement-breakpoint
DROP TABLE "job_runs" CASCADE;--> statement-breakpoint
CREATE INDEX "jobs_claimed" ON "jobs" USING btree ("queue") WHERE "jobs"."claim" is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "jobs_repeating" ON "jobs" USING btree ("kind") WHERE "jobs"."repeats";