-- The exchange has declared that an account with no rows in the file did nothing on its dates.
ALTER TABLE uploads ADD COLUMN complete INTEGER NOT NULL DEFAULT 0;

-- Which parts of the measurements are the firm's own word (zstd JSON).
ALTER TABLE firm_days ADD COLUMN audits BLOB;

-- A date's matches now hold the version of each participant's trades that they were made from.
ALTER TABLE day_matches DROP COLUMN fingerprint;
ALTER TABLE uploads DROP COLUMN has_trades;

-- A file of checks with no firm is the exchange's. Its rows go in a few at a time, and count once it has a `receipt`.
CREATE TABLE check_files (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    firm    TEXT REFERENCES firms,
    receipt TEXT
) STRICT;

-- Moments are nanoseconds on Moscow's wall clock.
CREATE TABLE check_presence (
    file         INTEGER NOT NULL REFERENCES check_files ON DELETE CASCADE,
    account      TEXT NOT NULL,
    contract     TEXT NOT NULL,
    start_nanos  INTEGER NOT NULL,
    end_nanos    INTEGER NOT NULL,
    share        TEXT NOT NULL,
    spread_limit TEXT,
    min_size     INTEGER,
    PRIMARY KEY (file, start_nanos, end_nanos, account, contract)
) STRICT, WITHOUT ROWID;

CREATE TABLE check_volumes (
    file     INTEGER NOT NULL REFERENCES check_files ON DELETE CASCADE,
    date     TEXT NOT NULL,
    contract TEXT NOT NULL,
    volume   INTEGER NOT NULL,
    PRIMARY KEY (file, date, contract)
) STRICT, WITHOUT ROWID;

-- A number has its top bit flipped, so that 19 digits sort as a signed integer. A price is in hundred-millionths.
CREATE TABLE check_trades (
    file       INTEGER NOT NULL REFERENCES check_files ON DELETE CASCADE,
    contract   TEXT NOT NULL,
    number     INTEGER NOT NULL,
    time_nanos INTEGER NOT NULL,
    price      INTEGER NOT NULL,
    quantity   INTEGER NOT NULL,
    PRIMARY KEY (file, contract, number)
) STRICT, WITHOUT ROWID;

-- The times of which a file has every trade.
CREATE TABLE check_periods (
    file        INTEGER NOT NULL REFERENCES check_files ON DELETE CASCADE,
    date        TEXT NOT NULL,
    contract    TEXT NOT NULL,
    first_nanos INTEGER NOT NULL,
    last_nanos  INTEGER NOT NULL
) STRICT;

CREATE INDEX check_periods_by_date ON check_periods (date, contract);

-- `doubt` is JSON: the doubt as it stood when it was decided, with the rows that it names.
CREATE TABLE rulings (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    month     TEXT NOT NULL,
    doubt     TEXT NOT NULL,
    set_aside INTEGER NOT NULL,
    reason    TEXT NOT NULL,
    made_at   INTEGER NOT NULL,
    made_by   TEXT NOT NULL
) STRICT;

CREATE INDEX rulings_by_month ON rulings (month);

-- What the close found (zstd JSON): whose word the money rested on, the doubts and the warnings.
CREATE TABLE month_reviews (
    month  TEXT PRIMARY KEY REFERENCES closed_months,
    review BLOB NOT NULL
) STRICT;
