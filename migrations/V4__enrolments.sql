-- On what grounds a participant passed its program's turnover test. An imported participant has no row.
CREATE TABLE admission_grounds (
    participant TEXT PRIMARY KEY REFERENCES participants ON DELETE CASCADE,
    turnover    TEXT,
    exempt      INTEGER NOT NULL
) STRICT;

-- `wish` is the enrolment asked for, as JSON. `answer` is a refusal's reason, or the participant that was enrolled.
CREATE TABLE applications (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    firm    TEXT NOT NULL REFERENCES firms,
    wish    TEXT NOT NULL,
    note    TEXT NOT NULL,
    sent_at INTEGER NOT NULL,
    state   TEXT NOT NULL CHECK (state IN ('WAITING', 'ACCEPTED', 'REFUSED', 'WITHDRAWN')),
    answer  TEXT NOT NULL
) STRICT;
CREATE INDEX applications_by_firm ON applications (firm, id);

-- What each upload of reference files added and changed, as JSON.
CREATE TABLE reference_receipts (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    receipt TEXT NOT NULL
) STRICT;
