CREATE TABLE "ars_menu_items" (
	"path" text NOT NULL,
	"language" text NOT NULL,
	"menu_id" bigint,
	"query" text NOT NULL,
	"home" boolean NOT NULL,
	CONSTRAINT "ars_menu_items_path_language_pk" PRIMARY KEY("path","language")
);
