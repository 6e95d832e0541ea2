-- A growing log. While it is open its bytes are streams/<id>, and their length is the file's. A name's latest row is its stream.
CREATE TABLE streams (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    firm      TEXT NOT NULL REFERENCES firms,
    name      TEXT NOT NULL,
    opened_at INTEGER NOT NULL,
    state     TEXT NOT NULL DEFAULT 'OPEN',
    -- The upload that it became or, while it is open, the one that it goes on from.
    upload    INTEGER REFERENCES uploads,
    error     TEXT
) STRICT;
CREATE INDEX streams_by_name ON streams (firm, name, id);
CREATE INDEX streams_by_state ON streams (state);
CREATE INDEX streams_by_time ON streams (opened_at);
CREATE INDEX streams_by_upload ON streams (upload);
