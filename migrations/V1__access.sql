-- Moments are milliseconds since 1970 UTC. Secrets are stored as SHA-256, passwords as Argon2id.
-- A user or a token with no firm is an exchange admin's.

CREATE TABLE firms (
    id   TEXT PRIMARY KEY,
    name TEXT NOT NULL
) STRICT;

CREATE TABLE firm_accounts (
    account TEXT PRIMARY KEY,
    firm    TEXT NOT NULL REFERENCES firms
) STRICT;
CREATE INDEX firm_accounts_by_firm ON firm_accounts (firm);

CREATE TABLE users (
    id             INTEGER PRIMARY KEY,
    login          TEXT NOT NULL UNIQUE,
    name           TEXT NOT NULL,
    firm           TEXT REFERENCES firms,
    password_hash  TEXT,
    disabled       INTEGER NOT NULL DEFAULT 0,
    totp_required  INTEGER NOT NULL DEFAULT 0,
    totp_secret    TEXT,
    totp_last_step INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE recovery_codes (
    user_id INTEGER NOT NULL REFERENCES users,
    hash    TEXT NOT NULL,
    PRIMARY KEY (user_id, hash)
) STRICT;

CREATE TABLE sessions (
    hash        TEXT PRIMARY KEY,
    user_id     INTEGER NOT NULL REFERENCES users,
    awaits_code INTEGER NOT NULL,
    address     TEXT NOT NULL,
    started_at  INTEGER NOT NULL,
    seen_at     INTEGER NOT NULL
) STRICT;
CREATE INDEX sessions_by_user ON sessions (user_id);

CREATE TABLE tokens (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    hash       TEXT NOT NULL UNIQUE,
    name       TEXT NOT NULL,
    firm       TEXT REFERENCES firms,
    made_by    INTEGER REFERENCES users,
    created_at INTEGER NOT NULL,
    used_at    INTEGER
) STRICT;

-- One-time links that set a password. The link with no user creates the first admin.
CREATE TABLE links (
    hash       TEXT PRIMARY KEY,
    user_id    INTEGER REFERENCES users,
    expires_at INTEGER NOT NULL
) STRICT;

-- `words` is the entry in both languages and in lower case, for SQLite cannot fold Cyrillic.
CREATE TABLE audit_log (
    id    INTEGER PRIMARY KEY,
    at    INTEGER NOT NULL,
    actor TEXT NOT NULL,
    firm  TEXT,
    what  TEXT NOT NULL,
    words TEXT NOT NULL
) STRICT;
CREATE INDEX audit_log_by_firm ON audit_log (firm, id);

CREATE TRIGGER audit_log_no_update BEFORE UPDATE ON audit_log
BEGIN
    SELECT RAISE(ABORT, 'the audit log is append-only');
END;

CREATE TRIGGER audit_log_no_delete BEFORE DELETE ON audit_log
BEGIN
    SELECT RAISE(ABORT, 'the audit log is append-only');
END;

-- REPLACE deletes without firing the trigger above.
CREATE TRIGGER audit_log_no_replace BEFORE INSERT ON audit_log
WHEN EXISTS (SELECT 1 FROM audit_log WHERE id = NEW.id)
BEGIN
    SELECT RAISE(ABORT, 'the audit log is append-only');
END;
