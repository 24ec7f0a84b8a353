CREATE TABLE "mail_settings" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"revision" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	"welcome" boolean DEFAULT true NOT NULL,
	"lost_download_id" boolean DEFAULT true NOT NULL,
	"reminder" boolean DEFAULT true NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sent_mails" (
	"id" bigint PRIMARY KEY DEFAULT nextval('record_ids') NOT NULL,
	"customer_id" bigint NOT NULL,
	"kind" text NOT NULL,
	"topic" text,
	"language" text,
	"sent_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "sent_mails" ADD CONSTRAINT "sent_mails_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "sent_mails_customer" ON "sent_mails" USING btree ("customer_id");