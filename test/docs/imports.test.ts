import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { temporaryFile, temporaryFolder } from '../support/temporary';

function check(importsByFile) {
  const root = temporaryFolder();
  for (const [file, paths] of Object.entries(importsByFile)) {
    temporaryFile(file, paths.map((path) => `import type { A } from '${path}';\n`).join(''), root);
  }
  return spawnSync(process.execPath, [join(__dirname, '../../scripts/check-imports.mjs'), root], { encoding: 'utf8' });
}

test('imports that point down pass', () => {
  const files = { 'lib/cli/a.ts': ['./b', '../support/c'], 'lib/cli/b.ts': [], 'lib/support/c.ts': [] };
  expect(check(files)).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['upwards', { 'lib/support/a.ts': ['../cli/b'], 'lib/cli/b.ts': [] }, 'lib/cli is not under lib/support'],
  ['between the hosts', { 'lib/hosts/aws/a.ts': ['../local/b'], 'lib/hosts/local/b.ts': [] }, 'is not under'],
  ['in a circle of files', { 'lib/web/a.ts': ['./b'], 'lib/web/b.ts': ['./c'], 'lib/web/c.ts': ['./a'] }, 'A circle'],
  [
    'in a circle of folders',
    { 'lib/web/x/a.ts': ['../y/b'], 'lib/web/y/b.ts': ['../x/c'], 'lib/web/x/c.ts': [] },
    'A circle',
  ],
  ['from no layer', { 'lib/misc/a.ts': [] }, 'is in no layer'],
])('an import %s fails', (_, files, message) => {
  expect(check(files)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
