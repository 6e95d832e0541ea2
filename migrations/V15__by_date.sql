-- Prices lie in the order of their dates, so that a day's are read and written together.
CREATE TABLE dated_prices (
    key        TEXT NOT NULL,
    date       TEXT NOT NULL,
    contract   TEXT NOT NULL,
    settlement TEXT,
    intraday   TEXT,
    PRIMARY KEY (date, key)
) STRICT, WITHOUT ROWID;
INSERT INTO dated_prices SELECT * FROM prices ORDER BY date, key;
DROP TABLE prices;
ALTER TABLE dated_prices RENAME TO prices;

-- A stamp is drawn anew at each change of its rows. A counter would come round again after a rollback.
CREATE TABLE price_stamps (
    date  TEXT PRIMARY KEY,
    stamp INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
INSERT INTO price_stamps SELECT date, random() FROM prices GROUP BY date;

-- The expiry is empty for the contracts that have none.
CREATE TABLE contract_stamps (
    expiry TEXT PRIMARY KEY,
    stamp  INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
INSERT INTO contract_stamps SELECT coalesce(expiry, ''), random() FROM contracts GROUP BY expiry;
CREATE INDEX contracts_by_expiry ON contracts (expiry);

-- Filled and emptied within one change of the exchange.
CREATE TABLE changed_prices (
    key   TEXT PRIMARY KEY,
    first TEXT NOT NULL,
    last  TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- What a firm's next REMEASURE job must look at.
CREATE TABLE unchecked_dates (
    id    INTEGER PRIMARY KEY AUTOINCREMENT,
    firm  TEXT NOT NULL,
    first TEXT NOT NULL,
    last  TEXT NOT NULL
) STRICT;

-- Fingerprints no longer name the contracts that a firm did not trade, and a waiting job must not lose its dates.
INSERT INTO unchecked_dates (firm, first, last)
SELECT id, '0001-01-01', '9999-12-31' FROM firms WHERE EXISTS (SELECT 1 FROM uploads);
INSERT INTO jobs (kind, firm, heavy)
SELECT 'REMEASURE', firm, 1 FROM unchecked_dates
WHERE firm NOT IN (SELECT firm FROM jobs WHERE kind = 'REMEASURE' AND state = 'WAITING');
