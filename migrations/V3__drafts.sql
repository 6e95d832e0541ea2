-- `base` is the version that a draft began from; a new program has none. `published` is the version that it became.
CREATE TABLE drafts (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    program   TEXT NOT NULL,
    base      INTEGER,
    published INTEGER
) STRICT;

-- Every saved text is kept, so that an admin who saves against an old one can be shown what has happened since.
CREATE TABLE draft_revisions (
    draft    INTEGER NOT NULL REFERENCES drafts ON DELETE CASCADE,
    revision INTEGER NOT NULL,
    yaml     TEXT NOT NULL,
    saved_at INTEGER NOT NULL,
    saved_by TEXT NOT NULL,
    PRIMARY KEY (draft, revision)
) STRICT;
