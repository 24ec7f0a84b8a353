CREATE TABLE "publish_tokens" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"secret_hash" text NOT NULL,
	"publisher_ids" bigint[] NOT NULL,
	"run" jsonb NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"id_token_hash" text NOT NULL,
	"job_key_hash" text NOT NULL,
	"kept_until" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "publish_tokens_secret_hash_unique" UNIQUE("secret_hash")
);
--> statement-breakpoint
CREATE TABLE "release_runs" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"release_id" bigint NOT NULL,
	"category_id" bigint NOT NULL,
	"repository" text NOT NULL,
	"commit" text NOT NULL,
	"ref" text NOT NULL,
	"run_id" text NOT NULL,
	"url" text NOT NULL,
	"at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "trusted_publishers" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"revision" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"category_id" bigint NOT NULL,
	"provider" text NOT NULL,
	"issuer" text NOT NULL,
	"repository" text NOT NULL,
	"repository_id" text,
	"owner_id" text,
	"workflow" text,
	"environment" text,
	"ref_pattern" text,
	"last_used_at" timestamp (3) with time zone
);
--> statement-breakpoint
ALTER TABLE "release_runs" ADD CONSTRAINT "release_runs_release_id_releases_id_fk" FOREIGN KEY ("release_id") REFERENCES "public"."releases"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "trusted_publishers" ADD CONSTRAINT "trusted_publishers_category_id_categories_id_fk" FOREIGN KEY ("category_id") REFERENCES "public"."categories"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "publish_tokens_id_token" ON "publish_tokens" USING btree ("id_token_hash");--> statement-breakpoint
CREATE UNIQUE INDEX "release_runs_once" ON "release_runs" USING btree ("release_id","url");--> statement-breakpoint
CREATE INDEX "trusted_publishers_category" ON "trusted_publishers" USING btree ("category_id");