CREATE TABLE "restore_hold" (
	"backup_created_at" timestamp (3) with time zone NOT NULL,
	"restored_at" timestamp (3) with time zone PRIMARY KEY NOT NULL
);
