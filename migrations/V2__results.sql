-- Dates are ISO text, decimals are text, lists are separated by spaces, and messages are JSON.

-- Counts changes, so that a server notices those of another process. 'exchange' covers the tables down to excuses.
CREATE TABLE revisions (
    scope  TEXT PRIMARY KEY,
    number INTEGER NOT NULL
) STRICT;
INSERT INTO revisions VALUES ('exchange', 1), ('results', 1);

-- While this is empty, the calendar that ships in the jar is used.
CREATE TABLE calendar (
    date    TEXT PRIMARY KEY,
    session TEXT NOT NULL CHECK (session IN ('TRADING', 'WEEKEND'))
) STRICT, WITHOUT ROWID;

-- A key is a contract's code in one spelling.
CREATE TABLE contracts (
    key        TEXT PRIMARY KEY,
    code       TEXT NOT NULL,
    asset      TEXT NOT NULL,
    kind       TEXT NOT NULL,
    expiry     TEXT,
    tick       TEXT NOT NULL,
    strike     TEXT,
    underlying TEXT,
    short_code TEXT,
    lots       TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE prices (
    key        TEXT NOT NULL,
    date       TEXT NOT NULL,
    contract   TEXT NOT NULL,
    settlement TEXT,
    intraday   TEXT,
    PRIMARY KEY (key, date)
) STRICT, WITHOUT ROWID;

CREATE TABLE program_versions (
    program        TEXT NOT NULL,
    number         INTEGER NOT NULL,
    effective_from TEXT,
    yaml           TEXT NOT NULL,
    note           TEXT NOT NULL,
    published_at   INTEGER NOT NULL,
    published_by   TEXT NOT NULL,
    withdrawn_at   INTEGER,
    PRIMARY KEY (program, number)
) STRICT;

CREATE TRIGGER program_versions_never_change
BEFORE UPDATE OF program, number, effective_from, yaml, note, published_at, published_by ON program_versions
BEGIN
    SELECT RAISE(ABORT, 'a published version never changes');
END;

CREATE TABLE participants (
    id             TEXT PRIMARY KEY,
    firm           TEXT NOT NULL REFERENCES firms,
    program        TEXT NOT NULL,
    accounts       TEXT NOT NULL,
    instruments    TEXT NOT NULL,
    quanta         TEXT NOT NULL,
    first_date     TEXT NOT NULL,
    last_date      TEXT,
    agreement_date TEXT
) STRICT;

CREATE TABLE excuses (
    participant TEXT NOT NULL REFERENCES participants,
    date        TEXT NOT NULL,
    instrument  TEXT NOT NULL,
    quantum     INTEGER NOT NULL,
    expiry      INTEGER NOT NULL,
    PRIMARY KEY (participant, date, instrument, quantum, expiry)
) STRICT, WITHOUT ROWID;

-- Money that the exchange adds to or takes from a month's calculated reward.
CREATE TABLE adjustments (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    month       TEXT NOT NULL,
    firm        TEXT NOT NULL REFERENCES firms,
    participant TEXT NOT NULL,
    instrument  TEXT NOT NULL,
    amount      TEXT NOT NULL,
    reason      TEXT NOT NULL,
    made_at     INTEGER NOT NULL
) STRICT;
CREATE INDEX adjustments_by_month ON adjustments (month, firm);

-- `inputs` is the exchange as it stood at the close (zstd JSON), so that no later change can reach the month.
CREATE TABLE closed_months (
    month     TEXT PRIMARY KEY,
    closed_at INTEGER NOT NULL,
    closed_by TEXT NOT NULL,
    inputs    BLOB NOT NULL
) STRICT;

-- An upload with no firm is the exchange's file for many firms. The file is files/<first two of sha256>/<sha256>.zst.
CREATE TABLE uploads (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    firm          TEXT REFERENCES firms,
    from_exchange INTEGER NOT NULL,
    name          TEXT NOT NULL,
    sha256        TEXT NOT NULL,
    bytes         INTEGER NOT NULL,
    stored_bytes  INTEGER NOT NULL,
    status        TEXT NOT NULL,
    error         TEXT,
    replaces      INTEGER REFERENCES uploads,
    has_trades    INTEGER NOT NULL DEFAULT 0,
    uploaded_at   INTEGER NOT NULL,
    uploaded_by   TEXT NOT NULL,
    -- The column mappings that it is read with, and the start of a table that none of them fits.
    mappings      TEXT NOT NULL,
    preview       TEXT
) STRICT;
CREATE INDEX uploads_by_firm ON uploads (firm, id);
CREATE INDEX uploads_by_content ON uploads (sha256);

-- A file can reach dates on which it has no row: an exchange session's orders outlive midnight.
CREATE TABLE upload_dates (
    date     TEXT NOT NULL,
    upload   INTEGER NOT NULL REFERENCES uploads,
    has_rows INTEGER NOT NULL,
    PRIMARY KEY (date, upload)
) STRICT, WITHOUT ROWID;
CREATE INDEX upload_dates_by_upload ON upload_dates (upload);

CREATE TABLE column_mappings (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    firm     TEXT REFERENCES firms,
    name     TEXT NOT NULL,
    mapping  TEXT NOT NULL,
    saved_at INTEGER NOT NULL
) STRICT;

CREATE TABLE jobs (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    kind       TEXT NOT NULL,
    firm       TEXT,
    upload     INTEGER REFERENCES uploads,
    heavy      INTEGER NOT NULL,
    state      TEXT NOT NULL DEFAULT 'WAITING',
    starts     INTEGER NOT NULL DEFAULT 0,
    failures   INTEGER NOT NULL DEFAULT 0,
    not_before INTEGER NOT NULL DEFAULT 0,
    error      TEXT
) STRICT;

-- Measurements are zstd JSON. `own_measured` is by the firm's reports alone, where the exchange's override them.
-- The fingerprint covers all that went in; a date is measured again only when it differs.
CREATE TABLE firm_days (
    date         TEXT NOT NULL,
    firm         TEXT NOT NULL REFERENCES firms,
    revision     INTEGER NOT NULL,
    measured_at  INTEGER NOT NULL,
    fingerprint  TEXT NOT NULL,
    uploads      TEXT NOT NULL,
    measured     BLOB NOT NULL,
    own_measured BLOB,
    PRIMARY KEY (date, firm)
) STRICT;
CREATE INDEX firm_days_stamps ON firm_days (date, firm, revision, measured_at);

CREATE TABLE day_matches (
    date        TEXT PRIMARY KEY,
    revision    INTEGER NOT NULL,
    fingerprint TEXT NOT NULL,
    matches     BLOB NOT NULL
) STRICT;
