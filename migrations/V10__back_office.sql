ALTER TABLE users ADD COLUMN read_only INTEGER NOT NULL DEFAULT 0;

-- The exchange requires a second admin's approval while this holds its one row.
CREATE TABLE approval_required (
    id INTEGER PRIMARY KEY CHECK (id = 1)
) STRICT;

-- `form` is the POST that was held back (JSON), which the second admin sends again.
CREATE TABLE approvals (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    subject     TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    summary     TEXT NOT NULL,
    link        TEXT NOT NULL,
    form        TEXT NOT NULL,
    asker       TEXT NOT NULL,
    asked_by    TEXT NOT NULL,
    asked_at    INTEGER NOT NULL,
    state       TEXT NOT NULL,
    settled_by  TEXT,
    settled_at  INTEGER
) STRICT;
CREATE UNIQUE INDEX approvals_waiting ON approvals (subject) WHERE state = 'WAITING';

CREATE TABLE voided_adjustments (
    adjustment INTEGER PRIMARY KEY REFERENCES adjustments,
    reason     TEXT NOT NULL,
    voided_at  INTEGER NOT NULL,
    voided_by  TEXT NOT NULL
) STRICT;

CREATE TABLE outages (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    month       TEXT NOT NULL,
    span        TEXT NOT NULL,
    reason      TEXT NOT NULL,
    made_at     INTEGER NOT NULL,
    made_by     TEXT NOT NULL,
    void_reason TEXT
) STRICT;

CREATE TABLE outage_excuses (
    outage      INTEGER NOT NULL REFERENCES outages,
    participant TEXT NOT NULL,
    date        TEXT NOT NULL,
    instrument  TEXT NOT NULL,
    quantum     INTEGER NOT NULL,
    expiry      INTEGER NOT NULL,
    PRIMARY KEY (outage, participant, date, instrument, quantum, expiry)
) STRICT, WITHOUT ROWID;

-- What an outage paid in a month that was already closed.
CREATE TABLE outage_adjustments (
    adjustment INTEGER PRIMARY KEY REFERENCES adjustments,
    outage     INTEGER NOT NULL REFERENCES outages
) STRICT;

-- `entry` is the place of a message in its dispute, from 0.
CREATE TABLE dispute_attachments (
    dispute INTEGER NOT NULL REFERENCES disputes,
    entry   INTEGER NOT NULL,
    name    TEXT NOT NULL,
    bytes   INTEGER NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (dispute, entry)
) STRICT;

-- A party is a firm's id, or '' for the exchange; the exchange's VAT holds for every firm that has none of its own.
CREATE TABLE legal_details (
    party   TEXT PRIMARY KEY,
    details TEXT NOT NULL
) STRICT;

CREATE TABLE vat_settings (
    party      TEXT NOT NULL,
    valid_from TEXT NOT NULL,
    vat        TEXT NOT NULL,
    PRIMARY KEY (party, valid_from)
) STRICT;

CREATE TABLE statement_acceptances (
    number      TEXT PRIMARY KEY REFERENCES statements (number),
    accepted_at INTEGER NOT NULL,
    accepted_by TEXT NOT NULL
) STRICT;

CREATE TABLE statement_payments (
    number    TEXT PRIMARY KEY REFERENCES statements (number),
    amount    TEXT NOT NULL,
    paid_on   TEXT NOT NULL,
    reference TEXT NOT NULL,
    marked_by TEXT NOT NULL
) STRICT;

-- `patch` is each row before and after (zstd JSON). Earlier receipts have none, and cannot be undone.
ALTER TABLE reference_receipts ADD COLUMN state TEXT NOT NULL DEFAULT 'APPLIED';
ALTER TABLE reference_receipts ADD COLUMN patch BLOB;
