-- The edition of the readers that measured the month, by which `verify` knows the corrections made since.
ALTER TABLE closed_months ADD COLUMN readers INTEGER NOT NULL DEFAULT 1;

INSERT INTO jobs (kind, heavy) SELECT 'REREAD_UPLOADS', 1 WHERE EXISTS (SELECT 1 FROM uploads WHERE status = 'ACCEPTED');
