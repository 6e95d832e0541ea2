-- How the latest fetches ended.
CREATE TABLE iss_status (
    id     INTEGER PRIMARY KEY CHECK (id = 1),
    status TEXT NOT NULL
) STRICT;

-- For each market and asset, the dates of daily history that have been read: from `first` up to, and without, `next`.
CREATE TABLE iss_progress (
    market TEXT NOT NULL,
    asset  TEXT NOT NULL,
    first  TEXT NOT NULL,
    next   TEXT NOT NULL,
    PRIMARY KEY (market, asset)
) STRICT, WITHOUT ROWID;

-- What ISS last said of a thing. A stored value that differs from it is an admin's.
CREATE TABLE iss_facts (
    topic   TEXT NOT NULL,
    subject TEXT NOT NULL,
    value   TEXT NOT NULL,
    until   TEXT,
    PRIMARY KEY (topic, subject)
) STRICT, WITHOUT ROWID;
