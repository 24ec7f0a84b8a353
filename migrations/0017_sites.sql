CREATE TABLE "installed_tallies" (
	"day" date NOT NULL,
	"stream_id" bigint NOT NULL,
	"version" text NOT NULL,
	"count" bigint NOT NULL,
	CONSTRAINT "installed_tallies_day_stream_id_version_pk" PRIMARY KEY("day","stream_id","version")
);
--> statement-breakpoint
CREATE TABLE "key_origins" (
	"download_id_id" bigint NOT NULL,
	"kind" text NOT NULL,
	"fingerprint" bigint NOT NULL,
	"name" text,
	"customer_id" bigint NOT NULL,
	"first_seen_at" timestamp (3) with time zone NOT NULL,
	"last_seen_at" timestamp (3) with time zone NOT NULL,
	"standing" text DEFAULT 'plain' NOT NULL,
	CONSTRAINT "key_origins_download_id_id_kind_fingerprint_pk" PRIMARY KEY("download_id_id","kind","fingerprint")
);
--> statement-breakpoint
CREATE TABLE "site_streams" (
	"site_id" bigint NOT NULL,
	"stream_id" bigint NOT NULL,
	"version" text,
	"last_seen_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "site_streams_site_id_stream_id_pk" PRIMARY KEY("site_id","stream_id")
);
--> statement-breakpoint
CREATE TABLE "sites" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"revision" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"customer_id" bigint NOT NULL,
	"host" text NOT NULL,
	"first_seen_at" timestamp (3) with time zone NOT NULL,
	"last_seen_at" timestamp (3) with time zone NOT NULL,
	"download_id_id" bigint,
	"joomla" text,
	"levels" jsonb DEFAULT '[]'::jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "suspect_keys" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"download_id_id" bigint NOT NULL,
	"customer_id" bigint NOT NULL,
	"since" timestamp (3) with time zone NOT NULL,
	"last_seen_at" timestamp (3) with time zone NOT NULL,
	"new_networks" integer NOT NULL,
	"new_sites" integer NOT NULL,
	"usual_networks" integer NOT NULL,
	"usual_sites" integer NOT NULL,
	"max_sites" bigint,
	CONSTRAINT "suspect_keys_download_id_unique" UNIQUE("download_id_id")
);
--> statement-breakpoint
ALTER TABLE "downloads" ADD COLUMN "site" text;--> statement-breakpoint
ALTER TABLE "site_settings" ADD COLUMN "staging_hosts" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "key_origins" ADD CONSTRAINT "key_origins_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "site_streams" ADD CONSTRAINT "site_streams_site_id_sites_id_fk" FOREIGN KEY ("site_id") REFERENCES "public"."sites"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sites" ADD CONSTRAINT "sites_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "suspect_keys" ADD CONSTRAINT "suspect_keys_download_id_id_download_ids_id_fk" FOREIGN KEY ("download_id_id") REFERENCES "public"."download_ids"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "suspect_keys" ADD CONSTRAINT "suspect_keys_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "key_origins_customer" ON "key_origins" USING btree ("customer_id");--> statement-breakpoint
CREATE UNIQUE INDEX "sites_customer_host" ON "sites" USING btree ("customer_id","host");--> statement-breakpoint
CREATE INDEX "suspect_keys_customer" ON "suspect_keys" USING btree ("customer_id");