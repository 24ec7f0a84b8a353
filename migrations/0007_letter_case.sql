-- slipway_lower() is lower() for searches. The locale C changes only ASCII letters, and a Turkish one makes "I" a dotless
-- letter. In such a database the function uses the first of these collations that gets both right.
DO $$
DECLARE
	candidate text;
	folds boolean := false;
BEGIN
	FOREACH candidate IN ARRAY ARRAY['default', 'pg_c_utf8', 'C.utf8', 'und-x-icu', 'en_US.utf8', 'en_US'] LOOP
		BEGIN
			EXECUTE format('SELECT lower((''I'' || chr(214)) COLLATE %I) = ''i'' || chr(246)', candidate) INTO folds;
		EXCEPTION WHEN OTHERS THEN
			folds := false;
		END;
		EXIT WHEN folds;
	END LOOP;
	EXECUTE format(
		'CREATE FUNCTION slipway_lower(text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN lower($1 COLLATE %I)',
		CASE WHEN folds THEN candidate ELSE 'default' END
	);
END $$;
