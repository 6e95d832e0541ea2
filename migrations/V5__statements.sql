-- What a close found for one firm (zstd JSON). Its first statement and every correcting one share it.
CREATE TABLE statement_details (
    month  TEXT NOT NULL REFERENCES closed_months,
    firm   TEXT NOT NULL REFERENCES firms,
    detail BLOB NOT NULL,
    PRIMARY KEY (month, firm)
) STRICT;

CREATE TABLE statements (
    id     INTEGER PRIMARY KEY AUTOINCREMENT,
    number TEXT NOT NULL UNIQUE,
    month  TEXT NOT NULL,
    firm   TEXT NOT NULL,
    cover  TEXT NOT NULL,
    FOREIGN KEY (month, firm) REFERENCES statement_details
) STRICT;
CREATE INDEX statements_by_month ON statements (month, firm);

-- A document is kept as it was first downloaded, so that no later release can change a byte of it.
CREATE TABLE statement_documents (
    number   TEXT NOT NULL REFERENCES statements (number),
    format   TEXT NOT NULL,
    language TEXT NOT NULL,
    sha256   TEXT NOT NULL,
    content  BLOB NOT NULL,
    PRIMARY KEY (number, format, language)
) STRICT;

CREATE TRIGGER statement_details_never_change BEFORE UPDATE ON statement_details
BEGIN
    SELECT RAISE(ABORT, 'a final statement never changes');
END;

CREATE TRIGGER statements_never_change BEFORE UPDATE ON statements
BEGIN
    SELECT RAISE(ABORT, 'a final statement never changes');
END;

CREATE TRIGGER statement_documents_never_change BEFORE UPDATE ON statement_documents
BEGIN
    SELECT RAISE(ABORT, 'a final statement never changes');
END;

CREATE TABLE disputes (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    firm        TEXT NOT NULL REFERENCES firms,
    month       TEXT NOT NULL,
    participant TEXT NOT NULL,
    date        TEXT NOT NULL,
    instrument  TEXT NOT NULL,
    quantum     INTEGER NOT NULL,
    expiry      INTEGER NOT NULL,
    UNIQUE (participant, date, instrument, quantum, expiry)
) STRICT;
CREATE INDEX disputes_by_month ON disputes (month);

CREATE TABLE dispute_entries (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    dispute    INTEGER NOT NULL REFERENCES disputes,
    kind       TEXT NOT NULL,
    text       TEXT NOT NULL,
    adjustment INTEGER REFERENCES adjustments,
    made_at    INTEGER NOT NULL,
    made_by    TEXT NOT NULL
) STRICT;
CREATE INDEX dispute_entries_by_dispute ON dispute_entries (dispute);
