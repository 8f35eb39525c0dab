import { accessSync, constants, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import { messageOf, WorkspaceError } from '../../../support/errors';

export type Statement = StatementSyncInstance;

/** The SQL that makes each version of the tables from the one before. A released step never changes. */
export type Migrations = readonly string[];

const BUSY_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 10;

/** SQLite's primary result codes. */
const [BUSY, READONLY, IOERR, CORRUPT, FULL, CANTOPEN, NOTADB] = [5, 8, 10, 11, 13, 14, 26];

/** A SQLite file that several processes may use at once. A commit is on the disk when it returns. */
export class Database {
  private constructor(
    readonly path: string,
    private readonly connection: DatabaseSyncInstance,
  ) {}

  /** Creates the file if need be, and brings its tables up to date. */
  static open(path: string, migrations: Migrations): Database {
    return Database.connect(path, false, (database) => {
      const isCurrent = database.version(migrations) === migrations.length;
      database.useWriteAheadLog();
      // On macOS only `fullfsync` gets past the drive's cache.
      database.execute('PRAGMA synchronous = FULL; PRAGMA fullfsync = ON');
      // A killed process can leave a commit that is visible but not yet on the disk.
      database.execute('PRAGMA wal_checkpoint(PASSIVE)');
      if (!isCurrent) database.migrate(migrations);
      return database;
    });
  }

  /** Null when nothing was ever stored. The tables may be of an earlier version. */
  static openToRead(path: string, migrations: Migrations): Database | null {
    if (!existsSync(path)) return null;
    return Database.connect(path, true, (database) => {
      if (database.version(migrations) > 0) return database;
      database.close();
      return null;
    });
  }

  private static connect<Result>(path: string, readOnly: boolean, setUp: (database: Database) => Result): Result {
    let connection: DatabaseSyncInstance | undefined;
    try {
      connection = new DatabaseSync(readOnly ? locationToRead(path) : path, { readOnly, timeout: BUSY_MILLISECONDS });
      return setUp(new Database(path, connection));
    } catch (error) {
      connection?.close();
      throw explained(path, error);
    }
  }

  prepare(sql: string): Statement {
    try {
      return this.connection.prepare(sql);
    } catch (error) {
      throw explained(this.path, error);
    }
  }

  execute(sql: string): void {
    this.connection.exec(sql);
  }

  /** `work` sees the database as it was at one moment. Nothing else may use this connection until it ends. */
  async read<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    try {
      this.execute('BEGIN');
      return await work();
    } catch (error) {
      throw explained(this.path, error);
    } finally {
      this.rollBack();
    }
  }

  /** Stores all that `work` does, or none of it. Waits its turn if another process is writing. */
  write<Result>(work: () => Result): Result {
    try {
      this.execute('BEGIN IMMEDIATE');
      const result = work();
      this.execute('COMMIT');
      return result;
    } catch (error) {
      this.rollBack();
      throw explained(this.path, error);
    }
  }

  /** The library lets go of the file only once its statements are collected, or their thread ends. */
  close(): void {
    this.connection.close();
  }

  private rollBack(): void {
    // After some faults, such as a full disk, SQLite has done so already.
    if (this.connection.isTransaction) this.execute('ROLLBACK');
  }

  private version(migrations: Migrations): number {
    const version: number = this.prepare('PRAGMA user_version').get().user_version;
    if (version <= migrations.length) return version;
    throw new WorkspaceError(
      `${this.path} has schema version ${version}, and this release reads up to ${migrations.length}. Upgrade reviewops.`,
    );
  }

  private migrate(migrations: Migrations): void {
    this.write(() => {
      // Read again, since another process may have come first.
      for (const step of migrations.slice(this.version(migrations))) this.execute(step);
      this.execute(`PRAGMA user_version = ${migrations.length}`);
    });
  }

  /** With it, readers and the writer do not wait for each other. */
  private useWriteAheadLog(): void {
    for (let waited = 0; ; waited += RETRY_MILLISECONDS) {
      try {
        this.execute('PRAGMA journal_mode = WAL');
        return;
      } catch (error) {
        // When two processes make the file at once, SQLite fails one instead of having it wait.
        if (resultCodeOf(error) !== BUSY || waited >= BUSY_MILLISECONDS) throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
      }
    }
  }
}

/** The library cuts bound text at its first NUL, so text from outside goes through this. */
export function storable(text: string | null): string | null {
  return text?.replaceAll('\0', '\uFFFD') ?? null;
}

/** A reader makes two files beside the database. Where it may not, and no writer has them, it can do without. */
function locationToRead(path: string): string {
  try {
    accessSync(dirname(path), constants.W_OK);
    return path;
  } catch {
    return existsSync(`${path}-wal`) ? path : `${pathToFileURL(path)}?immutable=1`;
  }
}

function resultCodeOf(error: unknown): number {
  return ((error as { errcode?: number }).errcode ?? 0) & 0xff;
}

function explained(path: string, error: unknown): unknown {
  const fault = (state: string, remedy: string): WorkspaceError =>
    new WorkspaceError(`${path} ${state} (${messageOf(error)}). ${remedy}`, { cause: error });
  switch (resultCodeOf(error)) {
    case CORRUPT:
    case NOTADB:
      return fault('is damaged', 'Restore it, or move it and its -wal and -shm files away to start an empty one.');
    case FULL:
    case IOERR:
      return fault('met a full or failing disk', 'Free some space and try again: what was stored before is intact.');
    case CANTOPEN:
    case READONLY:
      return fault('cannot be used', 'Check the permissions of the file and its folder.');
    case BUSY:
      return fault('is locked by another program', 'Close that program, or try again.');
    default:
      return error;
  }
}
