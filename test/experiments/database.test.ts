import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from '../../lib/hosts/local/storage/database';
import { temporaryFile, temporaryFolder } from '../support/temporary';

const MIGRATIONS = ["CREATE TABLE notes (body TEXT); INSERT INTO notes VALUES ('a')", 'ALTER TABLE notes ADD stars'];

let path;
beforeEach(() => {
  path = join(temporaryFolder(), 'notes.sqlite');
});

function notesAfter(migrations) {
  const database = Database.open(path, migrations);
  const notes = database.prepare('SELECT * FROM notes').all();
  database.close();
  return notes;
}

test('each migration runs once, and one that fails leaves no trace', () => {
  expect(notesAfter(MIGRATIONS.slice(0, 1))).toEqual([{ body: 'a' }]);
  expect(() => notesAfter([...MIGRATIONS, 'DELETE FROM notes; rubbish'])).toThrow(/syntax error/);
  expect(notesAfter(MIGRATIONS)).toEqual([{ body: 'a', stars: null }]);
});

test('each commit is flushed to the disk', () => {
  const database = Database.open(path, MIGRATIONS);

  // 2 is FULL. A kill cannot show this, since the operating system's cache outlasts it.
  expect(database.prepare('PRAGMA synchronous').get()).toEqual({ synchronous: 2 });
  database.close();
});

test('a reader makes no database', () => {
  expect([Database.openToRead(path, MIGRATIONS), existsSync(path)]).toEqual([null, false]);
});

test('a full disk is explained, and the write is undone', () => {
  const database = Database.open(path, MIGRATIONS);
  database.execute('PRAGMA max_page_count = 4');
  const fill = () => database.execute('DELETE FROM notes; INSERT INTO notes (body) VALUES (zeroblob(100000))');

  expect(() => database.write(fill)).toThrow(/notes.sqlite met a full or failing disk .* Free some space/);
  database.close();
  expect(notesAfter(MIGRATIONS)).toHaveLength(1);
});

describe.each(['open', 'openToRead'])('%s refuses', (method) => {
  test('a file from a newer release', () => {
    notesAfter(MIGRATIONS);

    expect(() => Database[method](path, MIGRATIONS.slice(0, 1))).toThrow(/notes.sqlite has schema version 2.* Upgrade/);
  });

  test('a damaged file', () => {
    const damaged = temporaryFile('notes.sqlite', 'rubbish'.repeat(1000));

    expect(() => Database[method](damaged, MIGRATIONS)).toThrow(/notes.sqlite is damaged .* Restore it/);
  });
});
