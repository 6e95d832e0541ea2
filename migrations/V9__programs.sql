-- A confirmation holds while the reading's terms are those that were confirmed.
CREATE TABLE reading_confirmations (
    program      TEXT NOT NULL,
    reading      TEXT NOT NULL,
    terms        TEXT NOT NULL,
    confirmed_on TEXT NOT NULL,
    source       TEXT NOT NULL,
    PRIMARY KEY (program, reading, terms)
) STRICT;

CREATE TABLE open_interest (
    date      TEXT    NOT NULL,
    account   TEXT    NOT NULL,
    contract  TEXT    NOT NULL,
    contracts INTEGER NOT NULL,
    PRIMARY KEY (date, account, contract)
) STRICT, WITHOUT ROWID;
