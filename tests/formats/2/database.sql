SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA ledger;
COMMENT ON SCHEMA ledger IS 'Ledger format 2, release 2.0.0';
CREATE SCHEMA reporting;
CREATE FUNCTION ledger.mt_archive_stream(streamid character varying) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  update ledger.mt_streams set is_archived = TRUE where id = streamid ;
  update ledger.mt_events set is_archived = TRUE where stream_id = streamid ;
END;
$$;
CREATE FUNCTION ledger.mt_grams_array(words text, use_unaccent boolean DEFAULT false) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
        DECLARE
result text[];
        DECLARE
word text;
        DECLARE
clean_word text;
BEGIN
                FOREACH
word IN ARRAY string_to_array(words, ' ')
                LOOP
                     clean_word = regexp_replace(ledger.mt_safe_unaccent(use_unaccent, word), '[^a-zA-Z0-9]+', '','g');
FOR i IN 1 .. length(clean_word)
                     LOOP
                         result := result || quote_literal(substr(lower(clean_word), i, 1));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 2));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 3));
END LOOP;
END LOOP;
RETURN ARRAY(SELECT DISTINCT e FROM unnest(result) AS a(e) ORDER BY e);
END;
$$;
CREATE FUNCTION ledger.mt_grams_query(text, use_unaccent boolean DEFAULT false) RETURNS tsquery
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(ledger.mt_grams_array($1, use_unaccent), ' & ') ::tsquery);
END
$_$;
CREATE FUNCTION ledger.mt_grams_vector(text, use_unaccent boolean DEFAULT false) RETURNS tsvector
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(ledger.mt_grams_array($1, use_unaccent), ' ') ::tsvector);
END
$_$;
CREATE FUNCTION ledger.mt_immutable_date(value text) RETURNS date
    LANGUAGE sql IMMUTABLE
    AS $$
select value::date
$$;
CREATE FUNCTION ledger.mt_immutable_time(value text) RETURNS time without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::time
$$;
CREATE FUNCTION ledger.mt_immutable_timestamp(value text) RETURNS timestamp without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamp
$$;
CREATE FUNCTION ledger.mt_immutable_timestamptz(value text) RETURNS timestamp with time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamptz
$$;
CREATE FUNCTION ledger.mt_jsonb_append(jsonb, text[], jsonb, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    patch_expression ALIAS FOR $5;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
            END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION ledger.mt_jsonb_append_key_value(jsonb, text[], jsonb, boolean) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    tmp_value jsonb;
    _key text;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN NOT tmp_value ?| ARRAY(SELECT jsonb_object_keys(val)) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION ledger.mt_jsonb_copy(jsonb, text[], text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_path ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = ledger.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value::jsonb, TRUE);
END;
$_$;
CREATE FUNCTION ledger.mt_jsonb_duplicate(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    targets ALIAS FOR $3;
    tmp_value jsonb;
    target_path text[];
    target text;
BEGIN
    FOR target IN SELECT jsonb_array_elements_text(targets)
    LOOP
        target_path = ledger.mt_jsonb_path_to_array(target, '\.');
        retval = ledger.mt_jsonb_copy(retval, location, target_path);
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION ledger.mt_jsonb_fix_null_parent(jsonb, text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    dst_path ALIAS FOR $2;
    dst_path_segment text[] = ARRAY[]::text[];
    dst_path_array_length integer;
    i integer = 1;
BEGIN
    dst_path_array_length = array_length(dst_path, 1);
    WHILE i <=(dst_path_array_length - 1)
    LOOP
        dst_path_segment = dst_path_segment || ARRAY[dst_path[i]];
        IF retval #> dst_path_segment IS NULL OR retval #> dst_path_segment = 'null'::jsonb THEN
            retval = jsonb_set(retval, dst_path_segment, '{}'::jsonb, TRUE);
        END IF;
        i = i + 1;
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION ledger.mt_jsonb_increment(jsonb, text[], numeric) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    location ALIAS FOR $2;
    increment_value ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NULL THEN
        tmp_value = to_jsonb(0);
END IF;
RETURN jsonb_set(retval, location, to_jsonb(tmp_value::numeric + increment_value), TRUE);
END;
$_$;
CREATE FUNCTION ledger.mt_jsonb_insert(jsonb, text[], jsonb, integer, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    elm_index ALIAS FOR $4;
    if_not_exists ALIAS FOR $5;
    patch_expression ALIAS FOR $6;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF elm_index IS NULL THEN
            elm_index = jsonb_array_length(tmp_value) + 1;
        END IF;
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION ledger.mt_jsonb_move(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_name ALIAS FOR $3;
    dst_path text[];
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = retval #- src_path;
    dst_path = src_path;
    dst_path[array_length(dst_path, 1)] = dst_name;
    retval = ledger.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value, TRUE);
END;
$_$;
CREATE FUNCTION ledger.mt_jsonb_patch(jsonb, jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    patchset ALIAS FOR $2;
    patch jsonb;
    patch_path text[];
    patch_expression jsonb;
    value jsonb;
BEGIN
    FOR patch IN SELECT * from jsonb_array_elements(patchset)
    LOOP
        patch_path = ledger.mt_jsonb_path_to_array((patch->>'path')::text, '\.');
        patch_expression = null;
        IF (patch->>'type') IN ('remove', 'append_if_not_exists', 'insert_if_not_exists') AND (patch->>'expression') IS NOT NULL THEN
            patch_expression = jsonb_path_query_array(retval #> patch_path, (patch->>'expression')::jsonpath);
        END IF;
        CASE patch->>'type'
            WHEN 'set' THEN
                retval = jsonb_set(retval, patch_path, (patch->'value')::jsonb, TRUE);
            WHEN 'delete' THEN
                retval = retval#-patch_path;
            WHEN 'append' THEN
                retval = ledger.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, FALSE);
            WHEN 'append_if_not_exists' THEN
                retval = ledger.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, TRUE, patch_expression);
            WHEN 'append_key_value' THEN
                retval = ledger.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, FALSE);
            WHEN 'append_key_value_if_not_exists' THEN
                retval = ledger.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, TRUE);
            WHEN 'insert' THEN
                retval = ledger.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, FALSE);
            WHEN 'insert_if_not_exists' THEN
                retval = ledger.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, TRUE, patch_expression);
            WHEN 'remove' THEN
                retval = ledger.mt_jsonb_remove(retval, patch_path, COALESCE(patch_expression, (patch->'value')::jsonb));
            WHEN 'remove_key' THEN
                retval = ledger.mt_jsonb_remove_key(retval, patch_path, (patch->>'key'));
            WHEN 'duplicate' THEN
                retval = ledger.mt_jsonb_duplicate(retval, patch_path, (patch->'targets')::jsonb);
            WHEN 'rename' THEN
                retval = ledger.mt_jsonb_move(retval, patch_path, (patch->>'to')::text);
            WHEN 'increment' THEN
                retval = ledger.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            WHEN 'increment_float' THEN
                retval = ledger.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            ELSE NULL;
        END CASE;
    END LOOP;
    RETURN retval;
END;
$_$;
CREATE FUNCTION ledger.mt_jsonb_path_to_array(text, character) RETURNS text[]
    LANGUAGE plpgsql
    AS $_$
DECLARE
    location ALIAS FOR $1;
    regex_pattern ALIAS FOR $2;
BEGIN
RETURN regexp_split_to_array(location, regex_pattern)::text[];
END;
$_$;
CREATE FUNCTION ledger.mt_jsonb_remove(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF jsonb_typeof(val) = 'array' THEN
            tmp_remove = val;
        ELSE
            tmp_remove = jsonb_build_array(val);
        END IF;
        FOR patch_remove IN SELECT * FROM jsonb_array_elements(tmp_remove)
        LOOP
            tmp_value =(SELECT jsonb_agg(elem)
            FROM jsonb_array_elements(tmp_value) AS elem
            WHERE elem <> patch_remove);
        END LOOP;
        IF tmp_value IS NULL THEN
            tmp_value = '[]'::jsonb;
        END IF;
    END IF;
    RETURN jsonb_set(retval, location, tmp_value, FALSE);
END;
$_$;
CREATE FUNCTION ledger.mt_jsonb_remove_key(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    _key ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        RETURN jsonb_set(retval, location, tmp_value - _key, FALSE);
    END IF;
    RETURN retval;
END;
$_$;
CREATE FUNCTION ledger.mt_mark_event_progression(name character varying, last_encountered bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
INSERT INTO ledger.mt_event_progression (name, last_seq_id, last_updated)
VALUES (name, last_encountered, transaction_timestamp())
ON CONFLICT ON CONSTRAINT pk_mt_event_progression
    DO
UPDATE SET last_seq_id = last_encountered, last_updated = transaction_timestamp();
END;
$$;
CREATE FUNCTION ledger.mt_mark_progression_with_skip(shard_name character varying, ending_sequence bigint, starting_sequence bigint) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
DECLARE
    current_value bigint;
BEGIN
    select last_seq_id into current_value from ledger.mt_event_progression where name = shard_name;
    IF current_value is null then
        -- Bootstrap the high-water row on first invocation. Previously this branch
        -- returned 0, which left HighWaterAgent.CheckNowAsync polling forever because
        -- statistics.CurrentMark never advanced. Issue #4425.
        INSERT INTO ledger.mt_event_progression (name, last_seq_id, last_updated)
        VALUES (shard_name, ending_sequence, transaction_timestamp())
        ON CONFLICT ON CONSTRAINT pk_mt_event_progression
            DO UPDATE SET last_seq_id = ending_sequence, last_updated = transaction_timestamp();
        IF ending_sequence > starting_sequence THEN
            -- Idempotent: a rebuild/replay re-marks the same skip (ending_sequence is the
            -- PK). Re-recording an existing gap is a no-op. Conflict target is the PK
            -- constraint (the bare column name collides with the function parameter). #4530.
            insert into ledger.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
                on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        END IF;
        return ending_sequence;
    ELSIF current_value = starting_sequence THEN
        update ledger.mt_event_progression SET last_seq_id = ending_sequence, last_updated = transaction_timestamp() where shard_name = name;
        insert into ledger.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
            on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        return ending_sequence;
    ELSE
        return current_value;
    END IF;
END
$$;
CREATE FUNCTION ledger.mt_quick_append_events(stream character varying, stream_type character varying, tenantid character varying, event_ids uuid[], event_types character varying[], dotnet_types character varying[], bodies jsonb[], bdatas bytea[], timestamps timestamp with time zone[], expected_version bigint DEFAULT NULL::bigint) RETURNS bigint[]
    LANGUAGE plpgsql
    AS $$
DECLARE
	event_version bigint;
	stream_is_archived boolean;
	event_type varchar;
	event_id uuid;
	body jsonb;
	index int;
	seq bigint;
    actual_tenant varchar;
    is_new_stream boolean := false;
	return_value bigint[];
BEGIN
    if expected_version IS NOT NULL then
        -- COALESCE turns the NULL we get for a brand-new stream into 0, so a
        -- FetchForWriting against a non-existent stream (which sets
        -- ExpectedVersionOnServer = 0) and a StartStream(id, version: 0) both
        -- land on the new-stream branch instead of mis-firing the guard.
        select version, is_archived into event_version, stream_is_archived from ledger.mt_streams where id = stream;
        if COALESCE(event_version, 0) != expected_version then
            RAISE EXCEPTION 'Stream version mismatch on ''%'': expected %, actual %', stream, expected_version, COALESCE(event_version, 0) USING ERRCODE = 'MT003';
        end if;
    else
        select version, is_archived into event_version, stream_is_archived from ledger.mt_streams where id = stream;
    end if;
	if event_version IS NULL then
		event_version = 0;
		is_new_stream := true;
		-- #5456 follow-up: insert the FINAL version straight away rather than 0 plus a
		-- trailing UPDATE of the row we just wrote in this same transaction. That UPDATE
		-- is a second heap tuple + WAL record per stream creation for no observable gain
		-- -- nothing outside this transaction can see the intermediate 0. The trailing
		-- UPDATE below is skipped for this branch via is_new_stream.
		insert into ledger.mt_streams (id, type, version, timestamp, tenant_id) values (stream, stream_type, COALESCE(array_length(event_ids, 1), 0), now(), tenantid);
    else
        if stream_is_archived then
            RAISE EXCEPTION 'Attempted to append event to archived stream with Id ''%''.', stream USING ERRCODE = 'MT001';
        end if;
        if tenantid IS NOT NULL then
            select tenant_id into actual_tenant from ledger.mt_streams where id = stream;
            if actual_tenant != tenantid then
                RAISE EXCEPTION 'The tenantid does not match the existing stream';
            end if;
        end if;
	end if;
	index := 1;
	-- #5062: array_length('{}', 1) is NULL in PostgreSQL, not 0, so a call with an
	-- empty event array used to return ARRAY[NULL] -- a bigint[] whose only element
	-- is NULL, which Npgsql cannot read into long[] ('Cannot read a non-nullable
	-- collection of elements because the returned array contains nulls'). COALESCE
	-- makes the empty case mean what it says: zero events appended, so the final
	-- version is the stream's current version.
	return_value := ARRAY[event_version + COALESCE(array_length(event_ids, 1), 0)];
	foreach event_id in ARRAY event_ids
	loop
        seq := nextval('ledger.mt_events_sequence');
		return_value := array_append(return_value, seq);
	    event_version := event_version + 1;
		event_type = event_types[index];
		body = bodies[index];
		-- #4515 / #4578 / Phase 2: bdatas[index] carries the binary payload
		-- for events opted in to binary serialization (NULL otherwise).
		-- bodies[index] is the {} JSON placeholder for those events so the
		-- existing data jsonb NOT NULL constraint stays intact.
		insert into ledger.mt_events
			(seq_id, id, stream_id, version, data, bdata, type, tenant_id, timestamp, mt_dotnet_type, is_archived)
		values
			(seq, event_id, stream, event_version, body, bdatas[index], event_type, tenantid, timestamps[index], dotnet_types[index], FALSE);
		index := index + 1;
	end loop;
	-- A brand-new stream already carries its final version from the insert above, so the
	-- UPDATE is only needed when we appended onto a stream that already existed.
	--
	-- #5539: and only when we actually appended something. With ZERO events this was a BLIND write-back
	-- of the version read at the top of the function, and under READ COMMITTED that is a lost update: the
	-- UPDATE waits on a concurrent appender's row lock, the winner commits, the WHERE clause is
	-- re-evaluated against the new row, and `set version = <the stale value>` lands -- leaving
	-- mt_streams.version BELOW the stream's own events. Every later append then computes a version that
	-- already exists and dies on pk_mt_events_stream_and_version, forever, until the row is repaired by
	-- hand. A non-empty call cannot do this: its first INSERT collides with the winner on that same
	-- primary key and rolls the whole thing back, which is why only the empty case was exposed.
	--
	-- Two independent guards, because either alone would have been enough and the cost of both is nil:
	--   * the append count -- appending nothing has nothing to write, so the correct number of statements
	--     is zero rather than one that happens to be harmless;
	--   * greatest(), so the write-back can never LOWER a stream's version whoever calls it. An append
	--     only ever moves a version forward, so this is a no-op on every correct path and a backstop on
	--     any future caller that reads the version and then writes it back.
	if not is_new_stream and COALESCE(array_length(event_ids, 1), 0) > 0 then
		update ledger.mt_streams set version = greatest(version, event_version), timestamp = now() where id = stream;
	end if;
	return return_value;
END
$$;
CREATE FUNCTION ledger.mt_safe_unaccent(use_unaccent boolean, word text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
BEGIN
IF use_unaccent THEN
    RETURN public.unaccent(word);
ELSE
    RETURN word;
END IF;
END;
$$;
CREATE FUNCTION ledger.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  raise exception '% is append-only: post a correction instead', tg_table_name;
end $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE ledger.mt_doc_access_key (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE ledger.mt_doc_book_summary (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE ledger.mt_doc_cookie_key (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE ledger.mt_doc_deadletterevent (
    id uuid NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE ledger.mt_doc_kept_file (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE ledger.mt_doc_mapping (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE ledger.mt_doc_mapping_change (
    id uuid NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE ledger.mt_doc_month_figures (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE ledger.mt_doc_receipt (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE ledger.mt_doc_tariff (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);
CREATE TABLE ledger.mt_event_progression (
    name character varying NOT NULL,
    last_seq_id bigint,
    last_updated timestamp with time zone DEFAULT transaction_timestamp(),
    mode character varying DEFAULT 'none'::character varying,
    rebuild_threshold integer DEFAULT 0,
    assigned_node integer DEFAULT 0,
    heartbeat timestamp with time zone,
    agent_status character varying(20),
    pause_reason text,
    running_on_node integer,
    warning_behind_threshold bigint,
    critical_behind_threshold bigint,
    failure_category character varying(50),
    failure_event_sequence bigint,
    failure_event_type character varying(500),
    failure_event_tenant_id character varying(500)
);
CREATE TABLE ledger.mt_event_projection_floors (
    name character varying NOT NULL,
    tenant_id character varying NOT NULL,
    floor bigint NOT NULL,
    last_updated timestamp with time zone DEFAULT transaction_timestamp()
);
CREATE TABLE ledger.mt_events (
    seq_id bigint NOT NULL,
    id uuid NOT NULL,
    stream_id character varying,
    version bigint NOT NULL,
    data jsonb NOT NULL,
    bdata bytea,
    type character varying(500) NOT NULL,
    "timestamp" timestamp with time zone DEFAULT '2026-12-25 10:33:45.810957+00'::timestamp with time zone NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    mt_dotnet_type character varying,
    is_archived boolean DEFAULT false
);
CREATE SEQUENCE ledger.mt_events_sequence
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE ledger.mt_events_sequence OWNED BY ledger.mt_events.seq_id;
CREATE TABLE ledger.mt_high_water_skips (
    ending_sequence bigint NOT NULL,
    starting_sequence bigint NOT NULL,
    "timestamp" timestamp with time zone DEFAULT transaction_timestamp()
);
CREATE TABLE ledger.mt_streams (
    id character varying NOT NULL,
    type character varying,
    version bigint,
    "timestamp" timestamp with time zone DEFAULT now() NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    compacted_version bigint DEFAULT 0 NOT NULL,
    is_archived boolean DEFAULT false
);
CREATE VIEW reporting.balances AS
 SELECT (m.data ->> 'book'::text) AS book,
    (((m.data ->> 'month'::text) || '-01'::text))::date AS month,
    b.balance,
    b.opening,
    b.allowed,
    b.billed,
    b.adjustments,
    b.interest,
    b.closing,
    (m.data ->> 'gap'::text) AS gap
   FROM ledger.mt_doc_month_figures m,
    LATERAL jsonb_to_recordset((m.data -> 'balances'::text)) b(balance text, opening numeric, allowed numeric, billed numeric, adjustments numeric, interest numeric, closing numeric);
CREATE VIEW reporting.bands AS
 SELECT (m.data ->> 'book'::text) AS book,
    (((m.data ->> 'month'::text) || '-01'::text))::date AS month,
    b.line,
    b.actual,
    b.target,
    b.floor,
    b.ceiling
   FROM ledger.mt_doc_month_figures m,
    LATERAL jsonb_to_recordset((m.data -> 'bands'::text)) b(line text, actual numeric, target numeric, floor numeric, ceiling numeric);
CREATE VIEW reporting.caps AS
 SELECT (m.data ->> 'book'::text) AS book,
    (((m.data ->> 'month'::text) || '-01'::text))::date AS month,
    c.line,
    c.used,
    c.cap
   FROM ledger.mt_doc_month_figures m,
    LATERAL jsonb_to_recordset((m.data -> 'caps'::text)) c(line text, used numeric, cap numeric);
CREATE VIEW reporting.entries AS
 SELECT (e.stream_id)::text AS book,
    (e.version)::integer AS version,
    COALESCE((e.data ->> 'entryType'::text), split_part((e.type)::text, '.'::text, 2)) AS type,
    (((e.data ->> 'month'::text) || '-01'::text))::date AS month,
    f.fields,
    (COALESCE((f.numbers ->> 'amount'::text), (f.numbers ->> 'cost'::text)))::numeric AS amount,
    (COALESCE((f.numbers ->> 'kwh'::text), (f.numbers ->> 'generationKwh'::text)))::numeric AS kwh,
    ((e.data #>> '{envelope,posting}'::text[]))::integer AS posting,
    (e.data #>> '{envelope,actor}'::text[]) AS actor,
    e."timestamp" AS recorded_at,
    (e.data #>> '{envelope,reason}'::text[]) AS reason,
    (e.data #>> '{envelope,source,file}'::text[]) AS source_file,
    (e.data #>> '{envelope,source,cell}'::text[]) AS source_cell
   FROM ledger.mt_events e,
    LATERAL ( SELECT COALESCE(((e.data -> 'keys'::text) || (e.data -> 'numbers'::text)), ((e.data - 'envelope'::text) - 'month'::text)) AS fields,
            COALESCE((e.data -> 'numbers'::text), e.data) AS numbers) f
  WHERE ((e.data ? 'month'::text) AND ((e.type)::text <> ALL ((ARRAY['ledger.entry-withdrawn'::character varying, 'ledger.filing-drafted'::character varying, 'ledger.month-closed'::character varying])::text[])) AND (NOT (EXISTS ( SELECT
           FROM ledger.mt_events later
          WHERE (((later.stream_id)::text = (e.stream_id)::text) AND (((later.data #>> '{envelope,replaces}'::text[]))::bigint = e.version))))));
CREATE VIEW reporting.figures AS
 SELECT (m.data ->> 'book'::text) AS book,
    (((m.data ->> 'month'::text) || '-01'::text))::date AS month,
    l.worksheet,
    l.period,
    l.id AS line,
    l.value,
    l.unit
   FROM ledger.mt_doc_month_figures m,
    LATERAL jsonb_to_recordset((m.data -> 'lines'::text)) l(worksheet text, period text, id text, value numeric, unit text)
UNION ALL
 SELECT b.book,
    b.month,
    'balance'::text AS worksheet,
    to_char((b.month)::timestamp with time zone, 'YYYY-MM'::text) AS period,
    ((b.balance || '.'::text) || l.name) AS line,
    l.value,
    '$'::text AS unit
   FROM reporting.balances b,
    LATERAL ( VALUES ('opening'::text,b.opening), ('allowed'::text,b.allowed), ('billed'::text,b.billed), ('adjustments'::text,b.adjustments), ('interest'::text,b.interest), ('closing'::text,b.closing)) l(name, value);
CREATE VIEW reporting.rates AS
 SELECT (m.data ->> 'book'::text) AS book,
    (((m.data ->> 'month'::text) || '-01'::text))::date AS month,
    r.line,
    r.label,
    r.value,
    r.unit,
    r.status,
    r.filing
   FROM ledger.mt_doc_month_figures m,
    LATERAL jsonb_to_recordset((m.data -> 'rates'::text)) r(line text, label text, value numeric, unit text, status text, filing integer);
INSERT INTO ledger.mt_doc_access_key VALUES ('d09444972549', '{"id": "d09444972549", "hash": "5e1157cdff5f7c2782c329c1826385ce20db559b23f1444be41f580d8c548619", "issued": {"at": "2026-12-25T10:33:47.0754732Z", "key": "d09444972549", "name": "approver", "role": "Approver", "actor": "admin"}}', '2026-12-25 10:33:47.087698+00', '01a2acc3-8fa6-4d08-90de-5589cf763727', 'Ledger.Service.Store.Access.AccessKey');
INSERT INTO ledger.mt_doc_access_key VALUES ('18f70590a7ea', '{"id": "18f70590a7ea", "hash": "6e0925f1e0031e933c362e0a8d8ce7e2336aa9ded9511a908e5df89539345d38", "issued": {"at": "2026-12-25T10:33:47.2969491Z", "key": "18f70590a7ea", "name": "keeper", "role": "Admin", "actor": "admin"}}', '2026-12-25 10:33:47.29767+00', '01a2acc3-9023-49c2-b7b1-b91b3a9680c6', 'Ledger.Service.Store.Access.AccessKey');
INSERT INTO ledger.mt_doc_book_summary VALUES ('changed', '{"id": "changed", "head": "2157a0d970a14f5c7a9f0c0f878a17f90988d788951208ce6e7978e893cc972e", "name": "Coon Rapids Municipal Utilities: Power Cost Adjustment", "start": "2024-02", "drafts": 0, "tariff": "crmu-pca", "balance": "-1155.00", "nextDue": {"due": "2024-04-01", "kind": "Filing", "title": "File quarterly rate for 2024-Q2", "isDone": false, "period": "2024-Q2", "worksheet": "rate"}, "release": "2.0.0", "version": 33, "warnings": [], "recordedAt": "2026-12-25T10:33:49.044383Z", "latestRates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.0087", "period": "2024-Q2", "worksheet": "rate"}], "balanceMonth": "2024-02", "closedThrough": "2024-02"}', '2026-12-25 10:33:49.041128+00', '01a2acc3-972d-4cbf-91b3-caf40c528b1f', 'Ledger.Service.Store.Projections.BookSummary');
INSERT INTO ledger.mt_doc_cookie_key VALUES ('key-145fecfa-76c7-40ad-9512-62d5623c377b', '{"id": "key-145fecfa-76c7-40ad-9512-62d5623c377b", "xml": "<key id=\"145fecfa-76c7-40ad-9512-62d5623c377b\" version=\"1\"><creationDate>2026-12-25T10:33:45.9573935Z</creationDate><activationDate>2026-12-25T10:33:45.9573935Z</activationDate><expirationDate>2027-03-25T10:33:45.9573935Z</expirationDate><descriptor deserializerType=\"Microsoft.AspNetCore.DataProtection.AuthenticatedEncryption.ConfigurationModel.AuthenticatedEncryptorDescriptorDeserializer, Microsoft.AspNetCore.DataProtection, Version=10.0.0.0, Culture=neutral, PublicKeyToken=adb9793829ddae60\"><descriptor><encryption algorithm=\"AES_256_CBC\" /><validation algorithm=\"HMACSHA256\" /><masterKey p4:requiresEncryption=\"true\" xmlns:p4=\"http://schemas.asp.net/2015/03/dataProtection\"><!-- Warning: the key below is in an unencrypted form. --><value>qVfqVtDA3GS9QmArFmNFCVFs9Ewt22ut1amtx22opC6GQS9c/RZ5v1ZEO3c8obor+7DTEFj3LCeRvs+SaZE6nA==</value></masterKey></descriptor></descriptor></key>"}', '2026-12-25 10:33:46.150727+00', '01a2acc3-8b8f-4da6-a4cb-002bb65cf59f', 'Ledger.Service.Store.Access.CookieKey');
INSERT INTO ledger.mt_doc_month_figures VALUES ('changed/2024-02', '{"id": "changed/2024-02", "book": "changed", "caps": [], "bands": [], "lines": [{"id": "energy.reconciliation", "unit": "$", "value": "100.00", "period": "2024-Q1", "worksheet": "rate"}, {"id": "energy.rate", "unit": "$/kWh", "value": "0.0103", "period": "2024-Q1", "worksheet": "rate"}, {"id": "rate", "unit": "$/kWh", "value": "0.0103", "period": "2024-Q1", "worksheet": "rate"}, {"id": "closing", "unit": "$", "value": "-1155.00", "period": "2024-02", "worksheet": "balance"}], "month": "2024-02", "rates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.01", "filing": 1, "status": "filed", "isHeadline": true}, {"line": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "value": "0.01", "filing": 1, "status": "filed", "isHeadline": false}], "balances": [{"billed": "1000.00", "allowed": "1007.00", "balance": "energy", "closing": "-1155.00", "opening": "100.00", "interest": "0", "adjustments": "-1262.00"}]}', '2026-12-25 10:33:48.934926+00', '01a2acc3-96d9-4a7c-8946-06d0d52ec779', 'Ledger.Service.Store.Projections.MonthFigures');
INSERT INTO ledger.mt_doc_month_figures VALUES ('changed/2024-05', '{"id": "changed/2024-05", "gap": "cost-incurred 2024-03 (component energy) is missing.", "book": "changed", "caps": [], "bands": [], "lines": [{"id": "closing", "unit": "$", "period": "2024-05", "worksheet": "balance"}], "month": "2024-05", "rates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.0087", "status": "provisional", "isHeadline": true}, {"line": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "value": "0.0087", "status": "provisional", "isHeadline": false}], "balances": [{"balance": "energy", "interest": "0", "adjustments": "0"}]}', '2026-12-25 10:33:48.934926+00', '01a2acc3-96d9-488c-b5c7-89c8a75520e1', 'Ledger.Service.Store.Projections.MonthFigures');
INSERT INTO ledger.mt_doc_month_figures VALUES ('changed/2024-07', '{"id": "changed/2024-07", "gap": "cost-incurred 2024-03 (component energy) is missing.", "book": "changed", "caps": [], "bands": [], "lines": [{"id": "energy.reconciliation", "unit": "$", "period": "2024-Q3", "worksheet": "rate"}, {"id": "energy.rate", "unit": "$/kWh", "period": "2024-Q3", "worksheet": "rate"}, {"id": "rate", "unit": "$/kWh", "period": "2024-Q3", "worksheet": "rate"}, {"id": "closing", "unit": "$", "period": "2024-07", "worksheet": "balance"}], "month": "2024-07", "rates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "status": "provisional", "isHeadline": true}, {"line": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "status": "provisional", "isHeadline": false}], "balances": [{"balance": "energy", "interest": "0", "adjustments": "0"}]}', '2026-12-25 10:33:48.934926+00', '01a2acc3-96da-41a9-bb50-a2ccac21dac9', 'Ledger.Service.Store.Projections.MonthFigures');
INSERT INTO ledger.mt_doc_month_figures VALUES ('changed/2024-08', '{"id": "changed/2024-08", "gap": "cost-incurred 2024-03 (component energy) is missing.", "book": "changed", "caps": [], "bands": [], "lines": [{"id": "closing", "unit": "$", "period": "2024-08", "worksheet": "balance"}], "month": "2024-08", "rates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "status": "provisional", "isHeadline": true}, {"line": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "status": "provisional", "isHeadline": false}], "balances": [{"balance": "energy", "interest": "0", "adjustments": "0"}]}', '2026-12-25 10:33:48.934926+00', '01a2acc3-96da-466a-bd34-46b02f7a9268', 'Ledger.Service.Store.Projections.MonthFigures');
INSERT INTO ledger.mt_doc_month_figures VALUES ('changed/2024-03', '{"id": "changed/2024-03", "gap": "cost-incurred 2024-03 (component energy) is missing.", "book": "changed", "caps": [], "bands": [], "lines": [{"id": "closing", "unit": "$", "period": "2024-03", "worksheet": "balance"}], "month": "2024-03", "rates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.01", "filing": 1, "status": "filed", "isHeadline": true}, {"line": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "value": "0.01", "filing": 1, "status": "filed", "isHeadline": false}], "balances": [{"balance": "energy", "opening": "-1155.00", "interest": "0"}]}', '2026-12-25 10:33:48.934926+00', '01a2acc3-96d9-42a3-b749-35addcb251c0', 'Ledger.Service.Store.Projections.MonthFigures');
INSERT INTO ledger.mt_doc_month_figures VALUES ('changed/2024-04', '{"id": "changed/2024-04", "gap": "cost-incurred 2024-03 (component energy) is missing.", "book": "changed", "caps": [], "bands": [], "lines": [{"id": "energy.reconciliation", "unit": "$", "value": "-404.00", "period": "2024-Q2", "worksheet": "rate"}, {"id": "energy.rate", "unit": "$/kWh", "value": "0.0087", "period": "2024-Q2", "worksheet": "rate"}, {"id": "rate", "unit": "$/kWh", "value": "0.0087", "period": "2024-Q2", "worksheet": "rate"}, {"id": "closing", "unit": "$", "period": "2024-04", "worksheet": "balance"}], "month": "2024-04", "rates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.0087", "status": "provisional", "isHeadline": true}, {"line": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "value": "0.0087", "status": "provisional", "isHeadline": false}], "balances": [{"balance": "energy", "interest": "0", "adjustments": "0"}]}', '2026-12-25 10:33:48.934926+00', '01a2acc3-96d9-4546-b3e3-670ba8fbf845', 'Ledger.Service.Store.Projections.MonthFigures');
INSERT INTO ledger.mt_doc_month_figures VALUES ('changed/2024-06', '{"id": "changed/2024-06", "gap": "cost-incurred 2024-03 (component energy) is missing.", "book": "changed", "caps": [], "bands": [], "lines": [{"id": "closing", "unit": "$", "period": "2024-06", "worksheet": "balance"}], "month": "2024-06", "rates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.0087", "status": "provisional", "isHeadline": true}, {"line": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "value": "0.0087", "status": "provisional", "isHeadline": false}], "balances": [{"balance": "energy", "interest": "0", "adjustments": "0"}]}', '2026-12-25 10:33:48.934926+00', '01a2acc3-96da-419d-929e-0e8dfcaf78bd', 'Ledger.Service.Store.Projections.MonthFigures');
INSERT INTO ledger.mt_doc_month_figures VALUES ('changed/2024-09', '{"id": "changed/2024-09", "gap": "cost-incurred 2024-03 (component energy) is missing.", "book": "changed", "caps": [], "bands": [], "lines": [{"id": "closing", "unit": "$", "period": "2024-09", "worksheet": "balance"}], "month": "2024-09", "rates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "status": "provisional", "isHeadline": true}, {"line": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "status": "provisional", "isHeadline": false}], "balances": [{"balance": "energy", "interest": "0", "adjustments": "0"}]}', '2026-12-25 10:33:48.934926+00', '01a2acc3-96da-40de-8017-e68c9894333f', 'Ledger.Service.Store.Projections.MonthFigures');
INSERT INTO ledger.mt_events VALUES (1, 'b82cb3a7-c186-41a6-9fac-57274af97b61', '$keys', 1, '{"at": "2026-12-25T10:33:47.0754732Z", "key": "d09444972549", "name": "approver", "role": "Approver", "actor": "admin"}', NULL, 'access.key-issued', '2026-12-25 10:33:47.121157+00', '*DEFAULT*', 'Ledger.Service.Store.Access.KeyIssued, Ledger.Service', false);
INSERT INTO ledger.mt_events VALUES (2, '6f3fb20e-04e6-4a52-ba59-a2e2ad55346f', '$keys', 2, '{"at": "2026-12-25T10:33:47.2969491Z", "key": "18f70590a7ea", "name": "keeper", "role": "Admin", "actor": "admin"}', NULL, 'access.key-issued', '2026-12-25 10:33:47.298481+00', '*DEFAULT*', 'Ledger.Service.Store.Access.KeyIssued, Ledger.Service', false);
INSERT INTO ledger.mt_events VALUES (3, '842b8389-ff75-4df3-8f7a-ae83ba13fe20', 'changed', 1, '{"id": "changed", "name": "Coon Rapids Municipal Utilities: Power Cost Adjustment", "start": "2024-02", "tariff": {"id": "crmu-pca", "title": "Coon Rapids Municipal Utilities: Power Cost Adjustment", "clauses": {"cost": "Power Cost Adjustment, PPC", "rate": "Power Cost Adjustment", "balance": "Power Cost Adjustment, RA", "reconciliation": "Power Cost Adjustment, RA"}, "settings": {"components": ["capacity", "energy"], "cutoff-months": "3", "rate.decimals": "4", "account-prefix": "1-1-", "energy.base-cost": "0.0159", "capacity.base-cost": "0.0049", "energy.cost-accounts": ["54501", "54506", "54304", "54515"], "capacity.cost-accounts": ["54500", "54505", "54303", "54010", "54302", "53800", "55300", "55305"], "energy.credit-accounts": ["44701"], "capacity.credit-accounts": ["44700"]}, "mechanism": "pca", "schedules": [], "timeOfUseHours": {}}, "envelope": {"hash": "fb81f915913f24993758413036f4d89881f1bd68d43386db6e5688d947b82d02", "actor": "admin", "format": 2, "posting": 1, "version": 1, "postingEnd": 1, "recordedAt": "2026-12-25T10:33:47.538048Z"}, "settings": {"components": ["energy"], "close.due-days": "30", "interest.method": "none", "energy.base-cost": "0", "typical-bill.kwh": "1000", "interest.compound": true, "filing.notice-days": "0", "filing.needs-decision": true, "journal.asset-account": "182.3", "journal.refund-account": "449.1", "journal.expense-account": "557", "journal.revenue-account": "456", "journal.transfer-account": "186", "journal.liability-account": "254", "journal.disallowance-account": "426.5", "journal.interest-income-account": "419", "journal.interest-expense-account": "431"}}', NULL, 'ledger.book-opened', '2026-12-25 10:33:47.538048+00', '*DEFAULT*', 'Ledger.Domain.Books.BookOpened, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (4, 'd72a9234-5aed-4439-b562-621d110efd8d', 'changed', 2, '{"month": "2024-02", "amount": "100.00", "balance": "energy", "envelope": {"hash": "0adbb7371c63deee955ecc0e34751e3aaeb93e5b43ef379952797194d142b740", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 2, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}, "interest": "5.00"}', NULL, 'ledger.balance-opened', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Entries.BalanceOpened, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (5, '22cf4aa8-9515-4e79-9e99-1e8f22c90095', 'changed', 3, '{"kwh": "100000", "month": "2024-01", "envelope": {"hash": "5d45f620d96072b31e5415f3fde309967c28c06ab966370c3cac96d13709a174", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 3, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.sales-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (6, 'dc7dd7ed-cac1-4573-9be8-25b9fdb7037a', 'changed', 4, '{"kwh": "100000", "month": "2024-02", "envelope": {"hash": "779ac43d13252d9c6f782c3e3d92784062461b57cf64c7325fc329c70a3ab033", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 4, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.sales-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (7, 'bfd394f8-66eb-4188-be56-f2e6636a673e', 'changed', 5, '{"kwh": "100000", "month": "2024-03", "envelope": {"hash": "25081c133b0a7a9e48ae319bc0584cb2be8f91ff55f77d8fcf3a53b8ea73e4e1", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 5, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.sales-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (8, '3336ba57-557f-4eb8-a457-42ede8c7a3d0', 'changed', 6, '{"kwh": "100000", "month": "2024-04", "envelope": {"hash": "ae7a634e2b7e30be5b856cc91fba4dcbae123e4463755563c556ad72744834ca", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 6, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.sales-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (9, '1919024b-d31f-4018-9eb7-ad1df2a2cae5', 'changed', 7, '{"kwh": "100000", "month": "2024-05", "envelope": {"hash": "57e8112edb2fcfc3470bd839bf8412152de5ba14d929b42f941b966601ebfc30", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 7, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.sales-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (10, 'c80e7537-7d95-4368-a384-f819166645f6', 'changed', 8, '{"kwh": "100000", "month": "2024-06", "envelope": {"hash": "ba1024a25cd367779ce3cc862377111ab493f8eb5a81b647cd09f6ebaa741469", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 8, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.sales-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (11, '83d85eb5-3ac1-4146-8da7-8bad4a378a9e', 'changed', 9, '{"kwh": "100000", "month": "2024-07", "envelope": {"hash": "2a3b9c1582f96b22cb76ea799a8ce5a8a826df78870fffccd27106040fde8e4b", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 9, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.sales-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (12, '22d3d810-995a-4dcd-bafa-2514ae40f2c7', 'changed', 10, '{"kwh": "100000", "month": "2024-08", "envelope": {"hash": "40890134de8f4375e97a38e56d6d94082b7247c8c26ea50c5b00b36bb991412f", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 10, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.sales-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (13, '2d3748cd-4c4b-4fb1-a3e4-1206fe05c485', 'changed', 11, '{"kwh": "100000", "month": "2024-09", "envelope": {"hash": "fbded951b4a1a39d407bff6329d51f0c96eff1c23e34f451f94a433bc1be26aa", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 11, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.sales-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (14, '2c3948d4-c430-40eb-8706-04446537016c', 'changed', 12, '{"month": "2024-01", "amount": "1000.00", "account": "54501", "envelope": {"hash": "7cb907677d9d6450c94e48212197d5935104ea512b5325e72bfedfce3f10c0e8", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 12, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.cost-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (15, 'd8aac1bd-97af-42e0-aab0-37d984d76419', 'changed', 13, '{"month": "2024-02", "amount": "1000.00", "account": "54501", "envelope": {"hash": "22bf409ce7d00ebfa201719c057720a14f5832037ea5dbbe945faed10fb03d28", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 13, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.cost-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (16, '3c0f483f-591b-42c5-beac-a625f0dff5a0', 'changed', 14, '{"month": "2024-03", "amount": "1000.00", "account": "54501", "envelope": {"hash": "eaaa8d92e545f6f1b703b04220b7319d0ba7308c0d786ca8c6267d56d02c4dbe", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 14, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.cost-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (17, '5783a41b-e574-462e-954f-89ecb2c81051', 'changed', 15, '{"month": "2024-04", "amount": "1000.00", "account": "54501", "envelope": {"hash": "880ab2aef0363b587bd4ac3f2f034401d04748cb3c522c14247fb26f66fa0f9a", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 15, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.cost-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (18, 'cbaf2680-bf56-4f08-be28-49990f1045fc', 'changed', 16, '{"month": "2024-05", "amount": "1000.00", "account": "54501", "envelope": {"hash": "cd4a9a42441595cb7d53802a3f105ef71b80685c9b29a5f2707cecb51572e251", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 16, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.cost-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (19, '058f925c-a382-4308-9616-cee94271e791', 'changed', 17, '{"month": "2024-06", "amount": "1000.00", "account": "54501", "envelope": {"hash": "4f3adfff27389d7951b3534a6bcf638d55a5d774e86a11e362b7259fe0e88daf", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 17, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.cost-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (20, '7bcab016-6169-440d-92eb-b4ad1a4dfb85', 'changed', 18, '{"month": "2024-07", "amount": "1000.00", "account": "54501", "envelope": {"hash": "1e6631c5dc9f1342b1ecbf329f38d1c1c22deae2680c9588d96d47f4705e0dd7", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 18, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.cost-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (21, '40e71e27-451c-459a-9556-f672777070e5', 'changed', 19, '{"month": "2024-08", "amount": "1000.00", "account": "54501", "envelope": {"hash": "6e13d75a275b9eb7dbd85936e26154abb8f175a83b557488460a8a2dd193f70e", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 19, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.cost-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (22, 'ef87ad8b-f3d4-4940-a10e-ced90ab55e82', 'changed', 20, '{"month": "2024-09", "amount": "1000.00", "account": "54501", "envelope": {"hash": "2b9cf2d891eb1f3afe800d6116fde8da06476f3498bb2f478d21114376273d47", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 2, "version": 20, "postingEnd": 20, "recordedAt": "2026-12-25T10:33:48.048371Z"}}', NULL, 'pca.cost-forecast', '2026-12-25 10:33:48.048371+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (24, '99dae02f-181f-4248-abfc-c4256c77dc05', 'changed', 22, '{"head": "af192a4faa2fb64086941af49bd1e3a8da48dcdd378aa06fce0e58c5869320e2", "release": "2.0.0", "envelope": {"hash": "ad90279204e9d9cc8b32c75b3840bc85897562c11cb34d4836b51fdee6181168", "actor": "approver", "format": 2, "posting": 22, "version": 22, "postingEnd": 22, "recordedAt": "2026-12-25T10:33:48.58464Z"}, "revision": 1, "settings": {"journal.unbilled-account": "173", "journal.write-off-account": "426.5"}}', NULL, 'ledger.revision-approved', '2026-12-25 10:33:48.58464+00', '*DEFAULT*', 'Ledger.Domain.Books.RevisionApproved, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (26, '55fde205-a0ea-4dc4-95ed-5ee435a54225', 'changed', 24, '{"head": "6fc124462f9ea9e10d2201c94ab892b74b68c3a3bb654ee505ff05268db01a39", "filing": 1, "release": "2.0.0", "envelope": {"hash": "4d7350dfa79b86b1c9225dfb1d2c0aedc96ccdbc877bbd06e94d3e8a72864263", "actor": "approver", "format": 2, "posting": 24, "version": 24, "postingEnd": 25, "recordedAt": "2026-12-25T10:33:48.781807Z"}}', NULL, 'ledger.filing-approved', '2026-12-25 10:33:48.781807+00', '*DEFAULT*', 'Ledger.Domain.Filings.FilingApproved, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (27, '6141d1c6-21e9-4392-81c5-91efb3699967', 'changed', 25, '{"filing": 1, "envelope": {"hash": "ce4ba632205637ef57090057d43aab72032a242fe38d85d8fef61485458480b8", "actor": "approver", "format": 2, "posting": 24, "version": 25, "postingEnd": 25, "recordedAt": "2026-12-25T10:33:48.781807Z"}}', NULL, 'ledger.filing-submitted', '2026-12-25 10:33:48.781807+00', '*DEFAULT*', 'Ledger.Domain.Filings.FilingSubmitted, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (29, '95ef5fa9-08d7-426d-8c49-de82cd560817', 'changed', 27, '{"kwh": "100000", "month": "2024-02", "envelope": {"hash": "e58354a1d54c674f4d8db9c07d0a87f79d64712114f7f03db3f453a3e58ea500", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 27, "version": 27, "postingEnd": 32, "recordedAt": "2026-12-25T10:33:48.937143Z"}}', NULL, 'pca.sales-recorded', '2026-12-25 10:33:48.937143+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesRecorded, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (30, '533d88ca-c810-4d81-9c41-f23e2ea9ac0c', 'changed', 28, '{"month": "2024-02", "amount": "1000.00", "account": "54501", "envelope": {"hash": "3744913226122af9a0afd494be2905f052dfb969c08f9b999614262ab2ef81f0", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 27, "version": 28, "postingEnd": 32, "recordedAt": "2026-12-25T10:33:48.937143Z"}}', NULL, 'pca.cost-incurred', '2026-12-25 10:33:48.937143+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostIncurred, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (31, 'f93dd706-7268-4e81-a512-8c0dac7e58bb', 'changed', 29, '{"month": "2024-02", "amount": "1000.00", "envelope": {"hash": "44326ede28ba847f994a587d5df8ce918105aea7167e51fd824f31d16313fa15", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 27, "version": 29, "postingEnd": 32, "recordedAt": "2026-12-25T10:33:48.937143Z"}, "component": "energy"}', NULL, 'pca.revenue-billed', '2026-12-25 10:33:48.937143+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.RevenueBilled, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (32, '8ef98266-13ae-4e22-855e-94ad6e0532e0', 'changed', 30, '{"keys": {}, "month": "2024-02", "numbers": {"amount": "7.00"}, "envelope": {"hash": "f92a65983cda690fedc449cc6ed87fd05e97103675bd54459f869636699874ca", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 27, "version": 30, "postingEnd": 32, "recordedAt": "2026-12-25T10:33:48.937143Z"}, "entryType": "fee"}', NULL, 'rider.entry-posted', '2026-12-25 10:33:48.937143+00', '*DEFAULT*', 'Ledger.Domain.Entries.RiderEntry, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (23, '664021ff-43b9-45de-be8c-90bf51d9ac25', 'changed', 21, '{"rider": {"text": "rider fee \"With a fee\" extends pca\noccasional fee \"Fee\"\n  amount \"Amount\" in $\nreplace balance.energy.allowed = original + fee.amount\n", "language": 1}, "envelope": {"hash": "af192a4faa2fb64086941af49bd1e3a8da48dcdd378aa06fce0e58c5869320e2", "actor": "admin", "format": 2, "reason": "The rate case.", "posting": 21, "version": 21, "postingEnd": 21, "recordedAt": "2026-12-25T10:33:48.214197Z"}, "revision": 1, "settings": {}}', NULL, 'ledger.revision-drafted', '2026-12-25 10:33:48.214197+00', '*DEFAULT*', 'Ledger.Domain.Books.RevisionDrafted, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (25, 'ebdf045b-cab4-49cb-98b1-b0693cb54773', 'changed', 23, '{"lines": [{"id": "projected-kwh", "unit": "kWh", "label": "Projected sales (S)", "value": "200000"}, {"id": "energy.projected-cost", "unit": "$", "label": "Energy: Projected power cost (PPC)", "value": "2000.00"}, {"id": "energy.balance", "unit": "$", "label": "Energy: Balance at the cut-off", "value": "100.00"}, {"id": "energy.pending", "unit": "$", "label": "Energy: Expected in the months still open", "value": "0"}, {"id": "energy.smoothing", "unit": "$", "label": "Energy: Smoothing", "value": "0"}, {"id": "energy.held", "unit": "$", "label": "Energy: Orders held for later rates", "value": "0"}, {"id": "energy.reconciliation", "unit": "$", "label": "Energy: Reconciliation adjustment (RA)", "value": "100.00"}, {"id": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "value": "0.0105"}, {"id": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.0105"}], "month": "2024-01", "filing": 1, "interim": true, "release": "2.0.0", "envelope": {"hash": "6fc124462f9ea9e10d2201c94ab892b74b68c3a3bb654ee505ff05268db01a39", "actor": "admin", "format": 2, "posting": 23, "version": 23, "postingEnd": 23, "recordedAt": "2026-12-25T10:33:48.63776Z"}, "effective": "2024-02", "worksheet": "rate"}', NULL, 'ledger.filing-drafted', '2026-12-25 10:33:48.63776+00', '*DEFAULT*', 'Ledger.Domain.Filings.FilingDrafted, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (28, 'b2583e17-4c77-420a-8b18-c4dd76cf7e02', 'changed', 26, '{"from": "2024-02", "forgo": true, "lines": {"energy.rate": "0.01"}, "docket": "24-1", "filing": 1, "outcome": "modified", "envelope": {"hash": "552004e53ac5e6cdcbf144d5f0ad8e45fbe98c7042b36ed7695f3e9b63993207", "actor": "approver", "format": 2, "reason": "Docket 24-1.", "posting": 26, "version": 26, "postingEnd": 26, "recordedAt": "2026-12-25T10:33:48.846635Z"}, "decidedOn": "2024-01-25"}', NULL, 'ledger.filing-decided', '2026-12-25 10:33:48.846635+00', '*DEFAULT*', 'Ledger.Domain.Filings.FilingDecided, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (35, '8bda2ce7-809c-4d31-a7ec-9d771ee907ae', 'changed', 33, '{"head": "82af82e124bc5af8ec2379f3e1c116fe65fe298cc3fa957200d128934b161a32", "month": "2024-02", "amounts": [{"role": "journal.asset-account", "amount": "-100.00", "account": "182.3", "balance": "energy", "catchUp": "0.00"}, {"role": "journal.liability-account", "amount": "-1175.00", "account": "254", "balance": "energy", "catchUp": "0.00"}, {"role": "journal.expense-account", "amount": "-7.00", "account": "557", "balance": "energy", "catchUp": "0.00"}, {"role": "journal.interest-expense-account", "amount": "12.00", "account": "431", "balance": "energy", "catchUp": "0.00"}, {"role": "journal.refund-account", "amount": "1200.00", "account": "449.1", "balance": "energy", "catchUp": "0.00"}, {"role": "journal.write-off-account", "amount": "50.00", "account": "426.5", "balance": "energy", "catchUp": "0.00"}, {"role": "journal.unbilled-account", "amount": "20.00", "account": "173", "balance": "energy", "catchUp": "0.00"}], "closing": {"energy": "-1155.00"}, "release": "2.0.0", "envelope": {"hash": "2157a0d970a14f5c7a9f0c0f878a17f90988d788951208ce6e7978e893cc972e", "actor": "approver", "format": 2, "posting": 33, "version": 33, "postingEnd": 33, "recordedAt": "2026-12-25T10:33:49.044383Z"}}', NULL, 'ledger.month-closed', '2026-12-25 10:33:49.044383+00', '*DEFAULT*', 'Ledger.Domain.Closing.MonthClosed, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (33, 'a72084bc-77fd-44ae-b27e-2a078b3b3d6f', 'changed', 31, '{"month": "2024-02", "amount": "20.00", "balance": "energy", "envelope": {"hash": "24257a7a110e9bcc483d3aa12ee73b5c78310136c1c0dd1d1ecd7db60389cc7b", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 27, "version": 31, "postingEnd": 32, "recordedAt": "2026-12-25T10:33:48.937143Z"}}', NULL, 'ledger.revenue-unbilled', '2026-12-25 10:33:48.937143+00', '*DEFAULT*', 'Ledger.Domain.Entries.RevenueUnbilled, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (34, '7407006d-7390-48f7-b314-ea489e253f49', 'changed', 32, '{"kind": "refund", "month": "2024-02", "amount": "-1200.00", "docket": "24-2", "months": "12", "balance": "energy", "envelope": {"hash": "82af82e124bc5af8ec2379f3e1c116fe65fe298cc3fa957200d128934b161a32", "actor": "admin", "format": 2, "reason": "Fixture.", "posting": 27, "version": 32, "postingEnd": 32, "recordedAt": "2026-12-25T10:33:48.937143Z"}, "reference": "Order 1", "interestFrom": "2024-01", "annualPercent": "12"}', NULL, 'ledger.adjustment-ordered', '2026-12-25 10:33:48.937143+00', '*DEFAULT*', 'Ledger.Domain.Entries.AdjustmentOrdered, Ledger.Domain', false);
INSERT INTO ledger.mt_streams VALUES ('$keys', NULL, 2, '2026-12-25 10:33:47.29767+00', '2026-12-25 10:33:47.087698+00', '*DEFAULT*', 0, false);
INSERT INTO ledger.mt_streams VALUES ('changed', NULL, 33, '2026-12-25 10:33:49.041128+00', '2026-12-25 10:33:47.520874+00', '*DEFAULT*', 0, false);
SELECT pg_catalog.setval('ledger.mt_events_sequence', 35, true);
ALTER TABLE ONLY ledger.mt_event_progression
    ADD CONSTRAINT pk_mt_event_progression PRIMARY KEY (name);
ALTER TABLE ONLY ledger.mt_doc_access_key
    ADD CONSTRAINT pkey_mt_doc_access_key_id PRIMARY KEY (id);
ALTER TABLE ONLY ledger.mt_doc_book_summary
    ADD CONSTRAINT pkey_mt_doc_book_summary_id PRIMARY KEY (id);
ALTER TABLE ONLY ledger.mt_doc_cookie_key
    ADD CONSTRAINT pkey_mt_doc_cookie_key_id PRIMARY KEY (id);
ALTER TABLE ONLY ledger.mt_doc_deadletterevent
    ADD CONSTRAINT pkey_mt_doc_deadletterevent_id PRIMARY KEY (id);
ALTER TABLE ONLY ledger.mt_doc_kept_file
    ADD CONSTRAINT pkey_mt_doc_kept_file_id PRIMARY KEY (id);
ALTER TABLE ONLY ledger.mt_doc_mapping_change
    ADD CONSTRAINT pkey_mt_doc_mapping_change_id PRIMARY KEY (id);
ALTER TABLE ONLY ledger.mt_doc_mapping
    ADD CONSTRAINT pkey_mt_doc_mapping_id PRIMARY KEY (id);
ALTER TABLE ONLY ledger.mt_doc_month_figures
    ADD CONSTRAINT pkey_mt_doc_month_figures_id PRIMARY KEY (id);
ALTER TABLE ONLY ledger.mt_doc_receipt
    ADD CONSTRAINT pkey_mt_doc_receipt_id PRIMARY KEY (id);
ALTER TABLE ONLY ledger.mt_doc_tariff
    ADD CONSTRAINT pkey_mt_doc_tariff_id PRIMARY KEY (id);
ALTER TABLE ONLY ledger.mt_event_projection_floors
    ADD CONSTRAINT pkey_mt_event_projection_floors_name_tenant_id PRIMARY KEY (name, tenant_id);
ALTER TABLE ONLY ledger.mt_events
    ADD CONSTRAINT pkey_mt_events_seq_id PRIMARY KEY (seq_id);
ALTER TABLE ONLY ledger.mt_high_water_skips
    ADD CONSTRAINT pkey_mt_high_water_skips_ending_sequence PRIMARY KEY (ending_sequence);
ALTER TABLE ONLY ledger.mt_streams
    ADD CONSTRAINT pkey_mt_streams_id PRIMARY KEY (id);
CREATE INDEX mt_doc_access_key_idx_hash ON ledger.mt_doc_access_key USING btree (((data ->> 'hash'::text)));
CREATE INDEX mt_doc_mapping_change_idx_book ON ledger.mt_doc_mapping_change USING btree (((data ->> 'book'::text)));
CREATE INDEX mt_doc_month_figures_idx_book ON ledger.mt_doc_month_figures USING btree (((data ->> 'book'::text)));
CREATE UNIQUE INDEX pk_mt_events_stream_and_version ON ledger.mt_events USING btree (stream_id, version);
CREATE TRIGGER events_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON ledger.mt_events FOR EACH STATEMENT EXECUTE FUNCTION ledger.refuse_change();
CREATE TRIGGER files_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON ledger.mt_doc_kept_file FOR EACH STATEMENT EXECUTE FUNCTION ledger.refuse_change();
ALTER TABLE ONLY ledger.mt_events
    ADD CONSTRAINT fkey_mt_events_stream_id FOREIGN KEY (stream_id) REFERENCES ledger.mt_streams(id) ON DELETE CASCADE;
