import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const code = (value) => (value === undefined ? '' : `\`${value}\``);

export const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |\n`).join('');

/** That a reference page starts with these tables. With UPDATE_DOCS set, it is made to. */
export function expectTables(page, tables) {
  const path = join(__dirname, `../../docs/reference/${page}.md`);
  const left = [...tables];
  const current = readFileSync(path, 'utf8').replace(/(?:^\|.*\n)+/gm, (written) => left.shift() ?? written);
  if (process.env.UPDATE_DOCS) writeFileSync(path, current);
  // The formatter pads the cells.
  const unpadded = (text) => text.replace(/ +/g, ' ').replace(/-{3,}/g, '---');

  expect(left).toEqual([]);
  expect(unpadded(readFileSync(path, 'utf8'))).toBe(unpadded(current));
}
