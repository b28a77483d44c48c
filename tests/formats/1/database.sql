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
COMMENT ON SCHEMA ledger IS 'Ledger format 1, release 1.0.0';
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
        INSERT INTO ledger.mt_event_progression (name, last_seq_id, last_updated)
        VALUES (shard_name, ending_sequence, transaction_timestamp())
        ON CONFLICT ON CONSTRAINT pk_mt_event_progression
            DO UPDATE SET last_seq_id = ending_sequence, last_updated = transaction_timestamp();
        IF ending_sequence > starting_sequence THEN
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
	return_value := ARRAY[event_version + COALESCE(array_length(event_ids, 1), 0)];
	foreach event_id in ARRAY event_ids
	loop
        seq := nextval('ledger.mt_events_sequence');
		return_value := array_append(return_value, seq);
	    event_version := event_version + 1;
		event_type = event_types[index];
		body = bodies[index];
		insert into ledger.mt_events
			(seq_id, id, stream_id, version, data, bdata, type, tenant_id, timestamp, mt_dotnet_type, is_archived)
		values
			(seq, event_id, stream, event_version, body, bdatas[index], event_type, tenantid, timestamps[index], dotnet_types[index], FALSE);
		index := index + 1;
	end loop;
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
    "timestamp" timestamp with time zone DEFAULT '2026-12-25 00:54:04.598967+00'::timestamp with time zone NOT NULL,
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
    split_part((e.type)::text, '.'::text, 2) AS type,
    (((e.data ->> 'month'::text) || '-01'::text))::date AS month,
    ((e.data - 'envelope'::text) - 'month'::text) AS fields,
    (COALESCE((e.data ->> 'amount'::text), (e.data ->> 'cost'::text)))::numeric AS amount,
    (COALESCE((e.data ->> 'kwh'::text), (e.data ->> 'generationKwh'::text)))::numeric AS kwh,
    ((e.data #>> '{envelope,posting}'::text[]))::integer AS posting,
    (e.data #>> '{envelope,actor}'::text[]) AS actor,
    e."timestamp" AS recorded_at,
    (e.data #>> '{envelope,reason}'::text[]) AS reason,
    (e.data #>> '{envelope,source,file}'::text[]) AS source_file,
    (e.data #>> '{envelope,source,cell}'::text[]) AS source_cell
   FROM ledger.mt_events e
  WHERE ((e.data ? 'month'::text) AND ((e.type)::text <> ALL ((ARRAY['ledger.entry-withdrawn'::character varying, 'ledger.filing-drafted'::character varying, 'ledger.month-closed'::character varying])::text[])) AND (NOT (EXISTS ( SELECT
           FROM ledger.mt_events later
          WHERE (((later.stream_id)::text = (e.stream_id)::text) AND (((later.data #>> '{envelope,replaces}'::text[]))::bigint = e.version))))));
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
INSERT INTO ledger.mt_doc_access_key VALUES ('951b0883a0fb', '{"id": "951b0883a0fb", "hash": "e8726c0a9b1e1a4ab667090f78fc07d22d014e5f7429a6cdc02c1689fef21098", "issued": {"at": "2026-12-25T00:54:06.6121634Z", "key": "951b0883a0fb", "name": "preparer", "role": "Preparer", "actor": "admin"}}', '2026-12-25 00:54:06.631084+00', '01a2aab0-da9c-4ed7-af61-f92725addd37', 'Ledger.Service.Access.AccessKey');
INSERT INTO ledger.mt_doc_access_key VALUES ('4d045fe3692f', '{"id": "4d045fe3692f", "hash": "1feed6549751503650a4c8fa4c3093617917f1cf78d619e2fc0dfb1025a86a31", "issued": {"at": "2026-12-25T00:54:07.9920127Z", "key": "4d045fe3692f", "name": "approver", "role": "Approver", "actor": "admin"}}', '2026-12-25 00:54:07.995215+00', '01a2aab0-df7c-4d83-bd05-e9016a14416e', 'Ledger.Service.Access.AccessKey');
INSERT INTO ledger.mt_doc_book_summary VALUES ('kept', '{"id": "kept", "head": "7a265bb1e25f1b3c59eec3dae1e8a7b5c7dac975a745a5012921a02b7f0c98e2", "name": "Coon Rapids Municipal Utilities: Power Cost Adjustment", "start": "2024-01", "drafts": 0, "tariff": "crmu-pca", "balance": "1130.00", "nextDue": {"due": "2024-03-30", "kind": "Close", "title": "Close 2024-02", "isDone": false, "period": "2024-02"}, "release": "1.0.0", "version": 24, "warnings": [{"code": "revenue-mismatch", "message": "Capacity: Revenue billed for 2024-02 is 0.00, but the rate in force times sales gives 110.00. Check the rate that was billed."}, {"code": "revenue-mismatch", "message": "Energy: Revenue billed for 2024-02 is 0.00, but the rate in force times sales gives 410.00. Check the rate that was billed."}], "recordedAt": "2026-12-25T00:54:14.902934Z", "latestRates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.0052", "period": "2024-Q1", "worksheet": "rate"}], "balanceMonth": "2024-02", "closedThrough": "2024-01"}', '2026-12-25 00:54:14.900968+00', '01a2aab0-fa83-4ee6-8208-cdb9e9bbec8a', 'Ledger.Service.Projections.BookSummary');
INSERT INTO ledger.mt_doc_kept_file VALUES ('kept/6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758', '{"id": "kept/6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758", "content": "dHlwZSxtb250aCxhY2NvdW50LGNvbXBvbmVudCxrd2gsYW1vdW50CnNhbGVzLWZvcmVjYXN0LDIwMjQtMDEsLCwxMDAwMDAsCmNvc3QtZm9yZWNhc3QsMjAyNC0wMSw1NDUwMCwsLDYwMApjb3N0LWZvcmVjYXN0LDIwMjQtMDEsNTQ1MDEsLCwyMDAwCnNhbGVzLWZvcmVjYXN0LDIwMjQtMDIsLCwxMDAwMDAsCmNvc3QtZm9yZWNhc3QsMjAyNC0wMiw1NDUwMCwsLDYwMApjb3N0LWZvcmVjYXN0LDIwMjQtMDIsNTQ1MDEsLCwyMDAwCnNhbGVzLWZvcmVjYXN0LDIwMjQtMDMsLCwxMDAwMDAsCmNvc3QtZm9yZWNhc3QsMjAyNC0wMyw1NDUwMCwsLDYwMApjb3N0LWZvcmVjYXN0LDIwMjQtMDMsNTQ1MDEsLCwyMDAwCnNhbGVzLXJlY29yZGVkLDIwMjQtMDEsLCwxMDAwMDAsCmNvc3QtaW5jdXJyZWQsMjAyNC0wMSw1NDUwMCwsLDYwMApjb3N0LWluY3VycmVkLDIwMjQtMDEsNTQ1MDEsLCwyMDAwCnJldmVudWUtYmlsbGVkLDIwMjQtMDEsLGNhcGFjaXR5LCwwCnJldmVudWUtYmlsbGVkLDIwMjQtMDEsLGVuZXJneSwsMApzYWxlcy1yZWNvcmRlZCwyMDI0LTAyLCwsMTAwMDAwLApjb3N0LWluY3VycmVkLDIwMjQtMDIsNTQ1MDAsLCw2MDAKY29zdC1pbmN1cnJlZCwyMDI0LTAyLDU0NTAxLCwsMjAwMApyZXZlbnVlLWJpbGxlZCwyMDI0LTAyLCxjYXBhY2l0eSwsMApyZXZlbnVlLWJpbGxlZCwyMDI0LTAyLCxlbmVyZ3ksLDAK"}', '2026-12-25 00:54:10.794205+00', '01a2aab0-eb8b-425d-8a61-6fb794ec0944', 'Ledger.Service.Store.KeptFile');
INSERT INTO ledger.mt_doc_month_figures VALUES ('kept/2024-01', '{"id": "kept/2024-01", "book": "kept", "caps": [], "bands": [], "month": "2024-01", "rates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.0052", "filing": 1, "status": "filed", "isHeadline": true}, {"line": "capacity.rate", "unit": "$/kWh", "label": "Capacity: Rate", "value": "0.0011", "filing": 1, "status": "filed", "isHeadline": false}, {"line": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "value": "0.0041", "filing": 1, "status": "filed", "isHeadline": false}], "balances": [{"billed": "0.00", "allowed": "110.00", "balance": "capacity", "closing": "110.00", "opening": "0", "interest": "0", "adjustments": "0"}, {"billed": "0.00", "allowed": "500.00", "balance": "energy", "closing": "500.00", "opening": "0", "interest": "0", "adjustments": "0"}]}', '2026-12-25 00:54:14.900968+00', '01a2aab0-fa83-4b25-9bf1-49affaf74cb3', 'Ledger.Service.Projections.MonthFigures');
INSERT INTO ledger.mt_doc_month_figures VALUES ('kept/2024-02', '{"id": "kept/2024-02", "book": "kept", "caps": [], "bands": [], "month": "2024-02", "rates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.0052", "filing": 1, "status": "filed", "isHeadline": true}, {"line": "capacity.rate", "unit": "$/kWh", "label": "Capacity: Rate", "value": "0.0011", "filing": 1, "status": "filed", "isHeadline": false}, {"line": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "value": "0.0041", "filing": 1, "status": "filed", "isHeadline": false}], "balances": [{"billed": "0.00", "allowed": "110.00", "balance": "capacity", "closing": "220.00", "opening": "110.00", "interest": "0", "adjustments": "0"}, {"billed": "0.00", "allowed": "410.00", "balance": "energy", "closing": "910.00", "opening": "500.00", "interest": "0", "adjustments": "0"}]}', '2026-12-25 00:54:14.900968+00', '01a2aab0-fa83-49d9-9225-d256042f4588', 'Ledger.Service.Projections.MonthFigures');
INSERT INTO ledger.mt_doc_month_figures VALUES ('kept/2024-03', '{"id": "kept/2024-03", "gap": "cost-incurred 2024-03 (component capacity) is missing.", "book": "kept", "caps": [], "bands": [], "month": "2024-03", "rates": [{"line": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.0052", "filing": 1, "status": "filed", "isHeadline": true}, {"line": "capacity.rate", "unit": "$/kWh", "label": "Capacity: Rate", "value": "0.0011", "filing": 1, "status": "filed", "isHeadline": false}, {"line": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "value": "0.0041", "filing": 1, "status": "filed", "isHeadline": false}], "balances": [{"balance": "capacity", "opening": "220.00", "interest": "0", "adjustments": "0"}, {"balance": "energy", "opening": "910.00", "interest": "0", "adjustments": "0"}]}', '2026-12-25 00:54:14.900968+00', '01a2aab0-fa83-49e4-959a-927876d8eb7f', 'Ledger.Service.Projections.MonthFigures');
INSERT INTO ledger.mt_doc_receipt VALUES ('kept/preparer/first', '{"id": "kept/preparer/first", "answer": "{\"version\":20,\"posting\":2,\"added\":19,\"corrected\":0,\"unchanged\":0,\"warnings\":[{\"code\":\"revenue-mismatch\",\"message\":\"Capacity: Revenue billed for 2024-01 is 0.00, but the rate in force times sales gives 110.00. Check the rate that was billed.\"},{\"code\":\"revenue-mismatch\",\"message\":\"Energy: Revenue billed for 2024-01 is 0.00, but the rate in force times sales gives 410.00. Check the rate that was billed.\"},{\"code\":\"revenue-mismatch\",\"message\":\"Capacity: Revenue billed for 2024-02 is 0.00, but the rate in force times sales gives 110.00. Check the rate that was billed.\"},{\"code\":\"revenue-mismatch\",\"message\":\"Energy: Revenue billed for 2024-02 is 0.00, but the rate in force times sales gives 410.00. Check the rate that was billed.\"}],\"skipped\":[],\"dryRun\":false,\"read\":null,\"changes\":null,\"effects\":null}", "version": 20, "fingerprint": "09a91e79dca54933c9a48938981b18f5ab44c10babbca3bb2c570c85f7360c7d"}', '2026-12-25 00:54:10.794205+00', '01a2aab0-eb8c-43aa-99db-689c3be57d60', 'Ledger.Service.Store.Receipt');
INSERT INTO ledger.mt_events VALUES (1, '5a6cddbb-ae56-42ab-8586-51f430673547', '$keys', 1, '{"at": "2026-12-25T00:54:06.6121634Z", "key": "951b0883a0fb", "name": "preparer", "role": "Preparer", "actor": "admin"}', NULL, 'access.key-issued', '2026-12-25 00:54:06.669905+00', '*DEFAULT*', 'Ledger.Service.Access.KeyIssued, Ledger.Service', false);
INSERT INTO ledger.mt_events VALUES (2, '4df39f18-cae4-407c-8ed7-9990da15fee5', '$keys', 2, '{"at": "2026-12-25T00:54:07.9920127Z", "key": "4d045fe3692f", "name": "approver", "role": "Approver", "actor": "admin"}', NULL, 'access.key-issued', '2026-12-25 00:54:07.995831+00', '*DEFAULT*', 'Ledger.Service.Access.KeyIssued, Ledger.Service', false);
INSERT INTO ledger.mt_events VALUES (3, '7288875a-39ca-46df-9fe1-e8b6f9618439', 'kept', 1, '{"id": "kept", "name": "Coon Rapids Municipal Utilities: Power Cost Adjustment", "start": "2024-01", "tariff": {"id": "crmu-pca", "title": "Coon Rapids Municipal Utilities: Power Cost Adjustment", "clauses": {"cost": "Power Cost Adjustment, PPC", "rate": "Power Cost Adjustment", "balance": "Power Cost Adjustment, RA", "reconciliation": "Power Cost Adjustment, RA"}, "settings": {"components": ["capacity", "energy"], "cutoff-months": "3", "rate.decimals": "4", "account-prefix": "1-1-", "energy.base-cost": "0.0159", "capacity.base-cost": "0.0049", "energy.cost-accounts": ["54501", "54506", "54304", "54515"], "capacity.cost-accounts": ["54500", "54505", "54303", "54010", "54302", "53800", "55300", "55305"], "energy.credit-accounts": ["44701"], "capacity.credit-accounts": ["44700"]}, "mechanism": "pca", "schedules": [], "timeOfUseHours": {}}, "envelope": {"hash": "b9fe12de49e628b50e9eeb35a20dc348d463ac51260b7f92c147264fe89c75cc", "actor": "admin", "format": 1, "posting": 1, "version": 1, "postingEnd": 1, "recordedAt": "2026-12-25T00:54:09.298484Z"}, "settings": {"close.due-days": "30", "interest.method": "none", "typical-bill.kwh": "1000", "interest.compound": true, "filing.notice-days": "0", "journal.asset-account": "182.3", "journal.refund-account": "449.1", "journal.expense-account": "557", "journal.revenue-account": "456", "journal.transfer-account": "186", "journal.liability-account": "254", "journal.disallowance-account": "426.5", "journal.interest-income-account": "419", "journal.interest-expense-account": "431"}}', NULL, 'ledger.book-opened', '2026-12-25 00:54:09.298484+00', '*DEFAULT*', 'Ledger.Domain.Books.BookOpened, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (4, 'b22db372-c5b2-43e6-8daa-3af7cd2e84a3', 'kept', 2, '{"kwh": "100000", "month": "2024-01", "envelope": {"hash": "2f736896c78eb00273b41e1a87e48931cf03c2cf4690be01448d63e991b7ea3d", "actor": "preparer", "format": 1, "source": {"cell": "E2", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 2, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.sales-forecast', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (5, '63984907-f61e-4978-b138-1358ff0acc00', 'kept', 3, '{"month": "2024-01", "amount": "600.00", "account": "54500", "envelope": {"hash": "5514e9392c0bddae65b06a449af2cd9f8f8ff2d92287e7c2c6cf61febc24aaf8", "actor": "preparer", "format": 1, "source": {"cell": "F3", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 3, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.cost-forecast', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (6, '3a90c2fc-9d34-40cb-b689-4cc31d5e714f', 'kept', 4, '{"month": "2024-01", "amount": "2000.00", "account": "54501", "envelope": {"hash": "a725d3aa3072489adb12a6a685672ced6322e66d10b95798db7521c11734c71a", "actor": "preparer", "format": 1, "source": {"cell": "F4", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 4, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.cost-forecast', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (7, 'cb8c0f29-6bd7-4ab1-a428-b49529b97242', 'kept', 5, '{"kwh": "100000", "month": "2024-02", "envelope": {"hash": "7e0a881c2ce8bd282559ea7631af27c62389fb32a8d708422f336769734c1aae", "actor": "preparer", "format": 1, "source": {"cell": "E5", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 5, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.sales-forecast', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (8, '3c6ad604-0789-4551-a405-76f0b5426c82', 'kept', 6, '{"month": "2024-02", "amount": "600.00", "account": "54500", "envelope": {"hash": "660bc532e1ba3e2bd1c651720f3e1377faa6f56d381f5ae85bd1bcb3cd5a9f65", "actor": "preparer", "format": 1, "source": {"cell": "F6", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 6, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.cost-forecast', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (9, 'b2eed240-52af-4938-95d2-61cf0a47b538', 'kept', 7, '{"month": "2024-02", "amount": "2000.00", "account": "54501", "envelope": {"hash": "6d6277cb55b7e26ab46de330401c0fc2a57ab7badafbf8518a3bc8588e5c2a06", "actor": "preparer", "format": 1, "source": {"cell": "F7", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 7, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.cost-forecast', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (10, '00a72fc5-31dd-465a-8a72-aab7d1e66973', 'kept', 8, '{"kwh": "100000", "month": "2024-03", "envelope": {"hash": "dfd5a07e2cfe9965767966cef91482d989105cf0885233a95ab3422a8d5c4d3c", "actor": "preparer", "format": 1, "source": {"cell": "E8", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 8, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.sales-forecast', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (11, '47d54883-6e76-47f2-b4a4-f838c8793506', 'kept', 9, '{"month": "2024-03", "amount": "600.00", "account": "54500", "envelope": {"hash": "c26ec092fd3446eb9fef32faa7c850175e691de3ca7598fd87f7ac7439a6db46", "actor": "preparer", "format": 1, "source": {"cell": "F9", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 9, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.cost-forecast', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (12, 'cb593195-3c8b-45c8-9f00-bbd4e1c3a2be', 'kept', 10, '{"month": "2024-03", "amount": "2000.00", "account": "54501", "envelope": {"hash": "535417421f8cb0e758fd83670f29d158cd0cd0c226a5b1dfbf99b463bf67fe19", "actor": "preparer", "format": 1, "source": {"cell": "F10", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 10, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.cost-forecast', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostForecast, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (13, '54bcafc0-31dc-4e9f-aec5-3ee764f6f4b7', 'kept', 11, '{"kwh": "100000", "month": "2024-01", "envelope": {"hash": "deed9ee7a98e945b95476103832655792d2b5d3a84812d981be650fed9caea54", "actor": "preparer", "format": 1, "source": {"cell": "E11", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 11, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.sales-recorded', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesRecorded, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (14, 'eb9859c5-636c-43d0-af54-954b8924df30', 'kept', 12, '{"month": "2024-01", "amount": "600.00", "account": "54500", "envelope": {"hash": "206f1866f045e68d9f329d56ce0e5cd24f3febaddd14f8fd91f1c5e759904dcf", "actor": "preparer", "format": 1, "source": {"cell": "F12", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 12, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.cost-incurred', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostIncurred, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (15, '32861999-5998-48cf-857b-d47c9317aae0', 'kept', 13, '{"month": "2024-01", "amount": "2000.00", "account": "54501", "envelope": {"hash": "29ed356888d7c5ec02c09690ebf9cafb5966d426cbf147b8fdadc14691658730", "actor": "preparer", "format": 1, "source": {"cell": "F13", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 13, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.cost-incurred', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostIncurred, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (16, '7d0381bf-225c-4b4a-8e7f-ad11d0acb9f9', 'kept', 14, '{"month": "2024-01", "amount": "0.00", "envelope": {"hash": "e8bcede54b4137801df9046a7bf62d4cdbb22ad0e1e1d7155304d99eb93af835", "actor": "preparer", "format": 1, "source": {"cell": "F14", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 14, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}, "component": "capacity"}', NULL, 'pca.revenue-billed', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.RevenueBilled, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (17, '707142d9-7ad0-4ddd-9e2d-05cd7855dfc1', 'kept', 15, '{"month": "2024-01", "amount": "0.00", "envelope": {"hash": "505a37e4952bb85c379810ad07951bd644d129d5cb538a00d4506e8669f26394", "actor": "preparer", "format": 1, "source": {"cell": "F15", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 15, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}, "component": "energy"}', NULL, 'pca.revenue-billed', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.RevenueBilled, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (18, '0372e21f-9bb8-4b8b-b1f9-2a3c635322e1', 'kept', 16, '{"kwh": "100000", "month": "2024-02", "envelope": {"hash": "df9f4b7fcb4c820ae844f9666f18b8c050984e09115cbde486ea3c53f1ab6e6c", "actor": "preparer", "format": 1, "source": {"cell": "E16", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 16, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.sales-recorded', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.SalesRecorded, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (19, 'bcacb292-8c3f-4dc3-ae2d-2b62168d8960', 'kept', 17, '{"month": "2024-02", "amount": "600.00", "account": "54500", "envelope": {"hash": "6fb43272f33abba5299179cf391f334279ce78e4df446535d56de2bd6cf60c00", "actor": "preparer", "format": 1, "source": {"cell": "F17", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 17, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.cost-incurred', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostIncurred, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (20, '5777cdaf-3f4c-46c6-8dbd-afa11a6ea255', 'kept', 18, '{"month": "2024-02", "amount": "2000.00", "account": "54501", "envelope": {"hash": "160385fa8c83c4cf58b00d9e0707d55a97f674a56250ac41c8e680070e2508f7", "actor": "preparer", "format": 1, "source": {"cell": "F18", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 18, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}}', NULL, 'pca.cost-incurred', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostIncurred, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (21, '8dec8158-a6c1-4ce9-9226-482f15ee39b2', 'kept', 19, '{"month": "2024-02", "amount": "0.00", "envelope": {"hash": "0cb6290f81da8a7a80a1acca0b2dc55270efa2c002c8b6d4fcfd14c94b1d7b1d", "actor": "preparer", "format": 1, "source": {"cell": "F19", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 19, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}, "component": "capacity"}', NULL, 'pca.revenue-billed', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.RevenueBilled, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (22, '6a74ffc7-058c-4595-957c-77650e01a6ba', 'kept', 20, '{"month": "2024-02", "amount": "0.00", "envelope": {"hash": "4517898d7a7fe139bf1daf6c391c3b2b18943f9060b1368e832e4feaa7eac8ee", "actor": "preparer", "format": 1, "source": {"cell": "F20", "file": "months.csv", "sha256": "6a3f1eea8c9d2f6ede99d819a4b665dd67735e30814228f97fa0cc54113ff758"}, "posting": 2, "version": 20, "postingEnd": 20, "recordedAt": "2026-12-25T00:54:10.81541Z", "idempotencyKey": "first"}, "component": "energy"}', NULL, 'pca.revenue-billed', '2026-12-25 00:54:10.81541+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.RevenueBilled, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (24, '32817b38-8da0-467a-996c-947248cefee1', 'kept', 22, '{"head": "13c4c5d7f6c194b6547dc4c661389e31762d83ea9f1ae37ba3ac2e3d3ffe0078", "filing": 1, "release": "1.0.0", "envelope": {"hash": "fd7f3e1823ac2dc347d646637632d3fe4e94868f41d07506d64cacbf88b884ae", "actor": "approver", "format": 1, "posting": 22, "version": 22, "postingEnd": 22, "recordedAt": "2026-12-25T00:54:13.446896Z"}}', NULL, 'ledger.filing-approved', '2026-12-25 00:54:13.446896+00', '*DEFAULT*', 'Ledger.Domain.Filings.FilingApproved, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (23, '38f45f10-9bd0-4082-8221-1f1746d86bad', 'kept', 21, '{"lines": [{"id": "projected-kwh", "unit": "kWh", "label": "Projected sales (S)", "value": "300000"}, {"id": "capacity.projected-cost", "unit": "$", "label": "Capacity: Projected power cost (PPC)", "value": "1800.00"}, {"id": "capacity.balance", "unit": "$", "label": "Capacity: Balance at the cut-off", "value": "0"}, {"id": "capacity.pending", "unit": "$", "label": "Capacity: Expected in the months still open", "value": "0"}, {"id": "capacity.smoothing", "unit": "$", "label": "Capacity: Smoothing", "value": "0"}, {"id": "capacity.reconciliation", "unit": "$", "label": "Capacity: Reconciliation adjustment (RA)", "value": "0"}, {"id": "capacity.rate", "unit": "$/kWh", "label": "Capacity: Rate", "value": "0.0011"}, {"id": "energy.projected-cost", "unit": "$", "label": "Energy: Projected power cost (PPC)", "value": "6000.00"}, {"id": "energy.balance", "unit": "$", "label": "Energy: Balance at the cut-off", "value": "0"}, {"id": "energy.pending", "unit": "$", "label": "Energy: Expected in the months still open", "value": "0"}, {"id": "energy.smoothing", "unit": "$", "label": "Energy: Smoothing", "value": "0"}, {"id": "energy.reconciliation", "unit": "$", "label": "Energy: Reconciliation adjustment (RA)", "value": "0"}, {"id": "energy.rate", "unit": "$/kWh", "label": "Energy: Rate", "value": "0.0041"}, {"id": "rate", "unit": "$/kWh", "label": "Power cost adjustment", "value": "0.0052"}], "month": "2024-01", "filing": 1, "release": "1.0.0", "envelope": {"hash": "13c4c5d7f6c194b6547dc4c661389e31762d83ea9f1ae37ba3ac2e3d3ffe0078", "actor": "preparer", "format": 1, "posting": 21, "version": 21, "postingEnd": 21, "recordedAt": "2026-12-25T00:54:12.156006Z"}, "worksheet": "rate"}', NULL, 'ledger.filing-drafted', '2026-12-25 00:54:12.156006+00', '*DEFAULT*', 'Ledger.Domain.Filings.FilingDrafted, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (26, '6c2507bc-84db-47c2-896b-b1764d7ae034', 'kept', 24, '{"month": "2024-01", "amount": "2090.00", "account": "54501", "envelope": {"hash": "7a265bb1e25f1b3c59eec3dae1e8a7b5c7dac975a745a5012921a02b7f0c98e2", "actor": "preparer", "format": 1, "reason": "Final invoice", "posting": 24, "version": 24, "replaces": 13, "postingEnd": 24, "recordedAt": "2026-12-25T00:54:14.902934Z"}}', NULL, 'pca.cost-incurred', '2026-12-25 00:54:14.902934+00', '*DEFAULT*', 'Ledger.Domain.Mechanisms.Pca.CostIncurred, Ledger.Domain', false);
INSERT INTO ledger.mt_events VALUES (25, 'cebf11e4-832d-4e7b-bcfc-283452a5f44c', 'kept', 23, '{"head": "fd7f3e1823ac2dc347d646637632d3fe4e94868f41d07506d64cacbf88b884ae", "month": "2024-01", "amounts": [{"role": "journal.asset-account", "amount": "110.00", "account": "182.3", "balance": "capacity", "catchUp": "0.00"}, {"role": "journal.expense-account", "amount": "-110.00", "account": "557", "balance": "capacity", "catchUp": "0.00"}, {"role": "journal.asset-account", "amount": "410.00", "account": "182.3", "balance": "energy", "catchUp": "0.00"}, {"role": "journal.expense-account", "amount": "-410.00", "account": "557", "balance": "energy", "catchUp": "0.00"}], "closing": {"energy": "410.00", "capacity": "110.00"}, "release": "1.0.0", "envelope": {"hash": "5d0194245512c037d7e5373070e9a0c897f1fd2d2e84a6c18d5eb6e454af0291", "actor": "approver", "format": 1, "posting": 23, "version": 23, "postingEnd": 23, "recordedAt": "2026-12-25T00:54:14.436248Z"}}', NULL, 'ledger.month-closed', '2026-12-25 00:54:14.436248+00', '*DEFAULT*', 'Ledger.Domain.Closing.MonthClosed, Ledger.Domain', false);
INSERT INTO ledger.mt_streams VALUES ('$keys', NULL, 2, '2026-12-25 00:54:07.995215+00', '2026-12-25 00:54:06.631084+00', '*DEFAULT*', 0, false);
INSERT INTO ledger.mt_streams VALUES ('kept', NULL, 24, '2026-12-25 00:54:14.900968+00', '2026-12-25 00:54:09.292719+00', '*DEFAULT*', 0, false);
SELECT pg_catalog.setval('ledger.mt_events_sequence', 26, true);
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
CREATE INDEX mt_doc_month_figures_idx_book ON ledger.mt_doc_month_figures USING btree (((data ->> 'book'::text)));
CREATE UNIQUE INDEX pk_mt_events_stream_and_version ON ledger.mt_events USING btree (stream_id, version);
CREATE TRIGGER events_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON ledger.mt_events FOR EACH STATEMENT EXECUTE FUNCTION ledger.refuse_change();
CREATE TRIGGER files_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON ledger.mt_doc_kept_file FOR EACH STATEMENT EXECUTE FUNCTION ledger.refuse_change();
ALTER TABLE ONLY ledger.mt_events
    ADD CONSTRAINT fkey_mt_events_stream_id FOREIGN KEY (stream_id) REFERENCES ledger.mt_streams(id) ON DELETE CASCADE;
