-- A user with no row hears of everything, in the portal alone.
CREATE TABLE notice_choices (
    user_id  INTEGER PRIMARY KEY REFERENCES users,
    muted    TEXT NOT NULL,
    minutes  INTEGER NOT NULL,
    language TEXT NOT NULL,
    email    TEXT,
    webhook  TEXT,
    secret   TEXT
) STRICT;

-- What a user has been told of, and has had no all-clear for.
CREATE TABLE incidents (
    user_id   INTEGER NOT NULL REFERENCES users,
    key       TEXT NOT NULL,
    opened_at INTEGER NOT NULL,
    PRIMARY KEY (user_id, key)
) STRICT, WITHOUT ROWID;

CREATE TABLE notices (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id INTEGER NOT NULL REFERENCES users,
    at      INTEGER NOT NULL,
    topic   TEXT NOT NULL,
    key     TEXT NOT NULL,
    cleared INTEGER NOT NULL,
    text    TEXT NOT NULL,
    path    TEXT NOT NULL,
    seen    INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX notices_by_user ON notices (user_id, id);
CREATE INDEX notices_unseen ON notices (user_id) WHERE NOT seen;

-- Notices that have yet to be packed into a message of a channel.
CREATE TABLE unsent_notices (
    notice  INTEGER NOT NULL REFERENCES notices ON DELETE CASCADE,
    channel TEXT NOT NULL,
    PRIMARY KEY (notice, channel)
) STRICT, WITHOUT ROWID;

-- A message stays until it is delivered. One that was given up has no next try, and keeps only its error.
CREATE TABLE outbox (
    id       TEXT PRIMARY KEY,
    user_id  INTEGER NOT NULL REFERENCES users,
    channel  TEXT NOT NULL,
    address  TEXT NOT NULL,
    subject  TEXT NOT NULL,
    body     TEXT NOT NULL,
    made_at  INTEGER NOT NULL,
    tries    INTEGER NOT NULL,
    next_try INTEGER,
    error    TEXT
) STRICT;

-- The last entry of the audit log that has been looked at for news.
CREATE TABLE notice_cursor (audit_id INTEGER NOT NULL) STRICT;
INSERT INTO notice_cursor SELECT coalesce(max(id), 0) FROM audit_log;
