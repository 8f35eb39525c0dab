import type { Migrations } from '../storage/database';

// Ids are random. With an index beside it, a table grows at its end and only the narrow index is written all over.
export const EVENT_MIGRATIONS: Migrations = [
  `CREATE TABLE predictions (
    prediction_id TEXT NOT NULL UNIQUE,
    at TEXT NOT NULL,
    review_id TEXT,
    test_id TEXT,
    variant TEXT NOT NULL,
    failed INTEGER NOT NULL,
    model_id TEXT,
    category TEXT
  ) STRICT;
  CREATE TABLE feedback (
    prediction_id TEXT NOT NULL UNIQUE,
    at TEXT NOT NULL,
    category TEXT NOT NULL,
    correct INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE tallies (
    test_id TEXT NOT NULL,
    variant TEXT NOT NULL,
    predictions INTEGER NOT NULL,
    failures INTEGER NOT NULL,
    outcomes INTEGER NOT NULL,
    correct INTEGER NOT NULL,
    PRIMARY KEY (test_id, variant)
  ) STRICT, WITHOUT ROWID;`,
];
