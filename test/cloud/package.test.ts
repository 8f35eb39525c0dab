// A program outside the checkout installs the packed library, type-checks against it, and runs it.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { demoReviews, demoTsv } from '../../lib/reviews/demo/generate';
import { temporaryFile, temporaryFolder } from '../support/temporary';

const ROOT = join(__dirname, '../..');
const project = temporaryFolder();
const call = (command, args, cwd = project) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const PROGRAM = `
import { classify, type Finding, InputError, run, type Summary } from 'reviewops';

const summary: Summary = await run({ paths: ['reviews.tsv'], workspace: 'work', sampleCap: 5000, dateFormat: 'DMY' });
const [{ sentiment }] = await classify({ workspace: 'work', texts: ['It leaks. Terrible, I returned it.'] });
// @ts-expect-error
const refusal = await run({ paths: ['reviews.tsv'], sampleCup: 5000 }).catch((error) => error instanceof InputError);
export const dropOf = (finding: Finding): number => (finding.kind === 'rating_decline' ? finding.evidence.drop : 0);
// @ts-expect-error
export const notOfEveryKind = (finding: Finding): number => finding.evidence.drop;
console.log(JSON.stringify({ read: summary.rows.read, sentiment: sentiment?.label, refusal }));
`;

beforeAll(() => {
  call('npm', ['pack', '--pack-destination', project], ROOT);
  const [tarball] = readdirSync(project);
  temporaryFile('package.json', '{"type": "module"}', project);
  temporaryFile('reviews.tsv', demoTsv(1), project);
  call('npm', ['install', '--no-audit', '--ignore-scripts', '--prefer-offline', `./${tarball}`]);
}, 600_000);

test('a strict TypeScript program compiles against it and runs', () => {
  temporaryFile('main.ts', PROGRAM, project);
  call(join(ROOT, 'node_modules/.bin/tsc'), ['--strict', '--module', 'nodenext', '--target', 'es2023', 'main.ts']);

  expect(JSON.parse(call('node', ['main.js']))).toEqual({
    read: demoReviews().length,
    sentiment: 'negative',
    refusal: true,
  });
});

test("the README's example runs", () => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));

  expect(call('node', ['--input-type=module', '-e', example])).toMatch(/report\.html.*negative/s);
});

test('CommonJS can require it, and the command is installed', () => {
  expect(call('node', ['-p', "typeof require('reviewops').run"])).toBe('function\n');
  expect(call('npx', ['reviewops', '--help'])).toContain('Usage: reviewops');
});

test('it carries ONNX Runtime, and so runs no script that fetches CUDA', () => {
  const dist = join(project, 'node_modules/reviewops/dist');

  expect(call('node', ['-p', "typeof require('onnxruntime-node').InferenceSession"], dist)).toBe('function\n');
  expect(readdirSync(join(project, 'node_modules'))).not.toContain('onnxruntime-node');
});
