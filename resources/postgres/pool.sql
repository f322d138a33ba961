-- A pool on PostgreSQL. docs/server.md describes the tables.
--
-- Readers and writers may only SELECT. A writer changes the pool through lock() and store(), which run with the rights
-- of the pool's owner. So no writer can choose the log's author or time, or touch its earlier entries.

CREATE SCHEMA thermobank;
SET LOCAL search_path = thermobank, pg_temp;

-- One row, which never changes. Writers queue for the lock on this table.
CREATE TABLE bank (kind text NOT NULL, format integer NOT NULL);

-- One row for each commit. A client names the last token that it saw, and gets only what has changed since. The writer
-- chooses the token, and so can find its commit again when the answer was lost.
CREATE TABLE revision (
    number bigint PRIMARY KEY,
    token text NOT NULL UNIQUE,
    next_id integer NOT NULL CHECK (next_id BETWEEN 6000 AND 8000),
    removed_ids integer[],
    removed_shared text[]
);

-- The tables of a bank file. `revision` is that of a row's last change.
CREATE TABLE document (
    id integer PRIMARY KEY CHECK (id BETWEEN 6000 AND 7999),
    checksum text NOT NULL,
    json text NOT NULL,
    changed_by text,
    changed_at text,
    revision bigint NOT NULL
);
CREATE TABLE summary (
    id integer PRIMARY KEY,
    name text,
    cas text,
    formula text,
    aliases text,
    classes text,
    molecular_weight double precision,
    boiling_point double precision,
    identity text
);
CREATE TABLE shared (checksum text COLLATE "C" PRIMARY KEY, json text NOT NULL, revision bigint NOT NULL);
CREATE TABLE member (id integer NOT NULL, checksum text COLLATE "C" NOT NULL, PRIMARY KEY (checksum, id));
CREATE TABLE record (key text COLLATE "C" PRIMARY KEY, checksum text NOT NULL, json text NOT NULL);
CREATE TABLE log (number bigint PRIMARY KEY, changed_at text, changed_by text, id integer, what text);
CREATE TABLE version (number bigint PRIMARY KEY, name text NOT NULL, checksum text NOT NULL, json text NOT NULL);
CREATE INDEX ON document (revision);
CREATE INDEX ON shared (revision);
CREATE INDEX ON log (id);

-- What a folder pool has as files beside its bank: the templates of user equations.
CREATE TABLE template (number integer PRIMARY KEY, text text NOT NULL, changed_by text, changed_at text);

-- Keeps other writers out until the transaction ends. Readers go on.
CREATE FUNCTION lock() RETURNS void LANGUAGE plpgsql SECURITY DEFINER SET search_path = thermobank, pg_temp AS $$
BEGIN
    -- A restore without privileges leaves the functions open to all.
    IF has_function_privilege('public', 'store(jsonb)', 'EXECUTE') AND NOT pg_has_role(session_user, current_user, 'MEMBER') THEN
        RAISE insufficient_privilege USING MESSAGE = 'the pool was restored without its grants';
    END IF;
    LOCK TABLE bank IN EXCLUSIVE MODE;
END $$;

-- Writes one change. `base` is the token of the revision that it was planned on.
CREATE FUNCTION store(change jsonb) RETURNS void LANGUAGE plpgsql SECURITY DEFINER
SET search_path = thermobank, pg_temp AS $$
DECLARE
    gone_ids integer[] := ARRAY(SELECT jsonb_array_elements_text(change->'removed_ids')::integer);
    gone_shared text[] := ARRAY(SELECT jsonb_array_elements_text(change->'removed_shared'));
    latest revision;
    last_entry bigint;
    moment text;
BEGIN
    PERFORM lock();
    SELECT * INTO latest FROM revision ORDER BY number DESC LIMIT 1;
    IF latest.token IS DISTINCT FROM change->>'base' THEN
        RAISE 'the pool has changed in the meantime';
    END IF;
    IF change->'records' @> '[{"key": "moved"}]' THEN
        IF NOT pg_has_role(session_user, current_user, 'MEMBER') THEN
            RAISE insufficient_privilege USING MESSAGE = 'only the owner may move or reopen the pool';
        END IF;
    ELSIF EXISTS (SELECT FROM record WHERE key = 'moved') THEN
        RAISE 'the pool has been moved';
    END IF;
    INSERT INTO revision
        VALUES (latest.number + 1, change->>'token', (change->>'next_id')::integer, gone_ids, gone_shared);
    moment := to_char(clock_timestamp() AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"');

    SELECT coalesce(max(number), 0) INTO last_entry FROM log;
    INSERT INTO log (number, changed_at, changed_by, id, what)
        SELECT last_entry + place, moment, session_user, (entry->>'id')::integer, entry->>'what'
        FROM jsonb_array_elements(change->'log') WITH ORDINALITY AS given (entry, place);
    INSERT INTO version (number, name, checksum, json)
        SELECT last_entry + place, entry->>'name', entry->>'checksum', entry->>'json'
        FROM jsonb_array_elements(change->'log') WITH ORDINALITY AS given (entry, place) WHERE entry ? 'json';

    -- Each component that is touched needs its entry, with the earlier version if there was one.
    IF EXISTS (
        SELECT id FROM (
            SELECT unnest(gone_ids) AS id
            UNION SELECT id FROM jsonb_populate_recordset(NULL::document, change->'documents')
        ) touched
        EXCEPT SELECT id FROM log LEFT JOIN version USING (number) LEFT JOIN document USING (id)
        WHERE number > last_entry AND (version.checksum IS NOT NULL OR document.checksum IS NULL)
    ) OR (
        NOT EXISTS (SELECT FROM log WHERE number > last_entry)
        AND change ?| ARRAY['shared', 'removed_shared', 'records']
    ) THEN
        RAISE 'a change needs its entries in the log';
    END IF;

    DELETE FROM document WHERE id = ANY (gone_ids);
    DELETE FROM summary WHERE id = ANY (gone_ids);
    INSERT INTO document (id, checksum, json, changed_by, changed_at, revision)
        SELECT id, checksum, json, session_user, moment, latest.number + 1
        FROM jsonb_populate_recordset(NULL::document, change->'documents')
        ON CONFLICT (id) DO UPDATE SET (checksum, json, changed_by, changed_at, revision) =
            (excluded.checksum, excluded.json, excluded.changed_by, excluded.changed_at, excluded.revision);
    INSERT INTO summary SELECT * FROM jsonb_populate_recordset(NULL::summary, change->'documents')
        ON CONFLICT (id) DO UPDATE SET (name, cas, formula, aliases, classes, molecular_weight, boiling_point, identity) =
            (excluded.name, excluded.cas, excluded.formula, excluded.aliases, excluded.classes,
             excluded.molecular_weight, excluded.boiling_point, excluded.identity);

    DELETE FROM shared WHERE checksum = ANY (gone_shared);
    DELETE FROM member WHERE checksum = ANY (gone_shared);
    INSERT INTO shared (checksum, json, revision)
        SELECT checksum, json, latest.number + 1 FROM jsonb_populate_recordset(NULL::shared, change->'shared')
        ON CONFLICT DO NOTHING;
    INSERT INTO member (id, checksum)
        SELECT jsonb_array_elements_text(one->'members')::integer, one->>'checksum'
        FROM jsonb_array_elements(change->'shared') one ON CONFLICT DO NOTHING;

    DELETE FROM record WHERE key IN (SELECT jsonb_array_elements(change->'records')->>'key');
    INSERT INTO record (key, checksum, json)
        SELECT key, checksum, json FROM jsonb_to_recordset(change->'records') AS given (key text, checksum text, json text)
        WHERE json IS NOT NULL;

    INSERT INTO template (number, text, changed_by, changed_at)
        SELECT number, text, session_user, moment FROM jsonb_populate_recordset(NULL::template, change->'templates')
        ON CONFLICT (number) DO UPDATE SET (text, changed_by, changed_at) =
            (excluded.text, excluded.changed_by, excluded.changed_at);

    NOTIFY thermobank_pool;
END $$;

-- Sets a role's own rights to 'read', 'write' or 'none'. Only the owner may call it.
CREATE FUNCTION give_access(role_name text, access text) RETURNS void LANGUAGE plpgsql
SET search_path = thermobank, pg_temp AS $$
BEGIN
    EXECUTE format('REVOKE ALL ON SCHEMA thermobank FROM %I', role_name);
    EXECUTE format('REVOKE ALL ON ALL TABLES IN SCHEMA thermobank FROM %I', role_name);
    EXECUTE format('REVOKE ALL ON ALL FUNCTIONS IN SCHEMA thermobank FROM %I, PUBLIC', role_name);
    IF access IN ('read', 'write') THEN
        EXECUTE format('GRANT USAGE ON SCHEMA thermobank TO %I', role_name);
        EXECUTE format('GRANT SELECT ON ALL TABLES IN SCHEMA thermobank TO %I', role_name);
    END IF;
    IF access = 'write' THEN
        EXECUTE format('GRANT EXECUTE ON FUNCTION lock(), store(jsonb) TO %I', role_name);
    END IF;
    NOTIFY thermobank_pool;
END $$;

-- Nobody but the owner starts with a right, whatever default privileges the database has.
REVOKE ALL ON SCHEMA thermobank FROM PUBLIC;
REVOKE ALL ON ALL TABLES IN SCHEMA thermobank FROM PUBLIC;
REVOKE ALL ON ALL FUNCTIONS IN SCHEMA thermobank FROM PUBLIC;
SELECT give_access(rolname, 'none') FROM pg_roles
WHERE rolname <> current_user
    AND oid IN (SELECT (aclexplode(defaclacl)).grantee FROM pg_default_acl);

INSERT INTO bank VALUES ('pool', 3);
INSERT INTO revision VALUES (0, gen_random_uuid(), 6000);
