import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const folders = [];

afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A fresh folder, removed after the test file's last test. */
export function temporaryFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'reviewops-test-')));
  return folders.at(-1);
}

export function temporaryFile(name, content, folder = temporaryFolder()) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** A fresh folder, from contents by file name. */
export function folderOf(files) {
  const folder = temporaryFolder();
  for (const [name, content] of Object.entries(files)) temporaryFile(name, content, folder);
  return folder;
}
