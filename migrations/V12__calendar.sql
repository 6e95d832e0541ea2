-- The dates that the exchange has set, with a session in `calendar` or with none. All others come from the jar.
CREATE TABLE calendar_dates (
    date TEXT PRIMARY KEY
) STRICT, WITHOUT ROWID;

-- A stored calendar used to be the whole calendar. So its short holes were set too, and so was all of 2026 if it has any.
WITH RECURSIVE spans (date, until) AS (
    SELECT date, iif(next <= date(date, '+31 days'), next, date)
    FROM (SELECT date, lead(date) OVER (ORDER BY date) AS next FROM calendar)
    UNION ALL
    SELECT '2026-01-01', '2026-12-31' WHERE EXISTS (SELECT 1 FROM calendar WHERE date LIKE '2026-%')
    UNION ALL
    SELECT date(date, '+1 day'), until FROM spans WHERE date < until
)
INSERT OR IGNORE INTO calendar_dates SELECT date FROM spans;

-- Obligations that lacked the days to their expiry have them now.
INSERT INTO jobs (kind, firm, heavy) SELECT 'REMEASURE', id, 1 FROM firms WHERE EXISTS (SELECT 1 FROM uploads);
