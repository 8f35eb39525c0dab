import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { STAGE_NAMES } from '../../lib/pipeline/stages';
import { demoReviews } from '../../lib/reviews/demo/generate';
import { CLI, reviewops, withFault } from '../support/cli';
import { tsvOf } from '../support/reviews';
import { temporaryFile, temporaryFolder } from '../support/temporary';

const shop = demoReviews().filter((it) => /P(101|102|301|302)$/.test(it.product_id) && it.review_date > '2024-10');
const awkward = `it's "a" [b]*? é=1`;
const earlierFile = temporaryFile('earlier.tsv', tsvOf(shop.slice(0, 150)));
const file = temporaryFile(`${awkward}.tsv`, tsvOf(shop));

const read = (...path) => readFileSync(join(...path), 'utf8');
const currentRun = (workspace) => join(workspace, 'runs', JSON.parse(read(workspace, 'current.json')).run_id);
const runArguments = (workspace, path = file) => ['run', path, '-w', workspace, '--threads', '1'];

const runWithFault = (workspace, fault) => reviewops(runArguments(workspace), { env: withFault(fault) });

const seed = join(temporaryFolder(), 'seed');
let expectedFindings;

function workspaceWithARun() {
  const workspace = join(temporaryFolder(), awkward);
  cpSync(seed, workspace, { recursive: true });
  return workspace;
}

beforeAll(() => {
  expect(reviewops(runArguments(seed, earlierFile)).status).toBe(0);
  const undisturbed = workspaceWithARun();
  expect(reviewops(runArguments(undisturbed)).status).toBe(0);
  expectedFindings = read(currentRun(undisturbed), 'findings.jsonl');
  expect(expectedFindings).toContain('rating_decline');
});

function expectLastGoodRunIntact(workspace) {
  for (const name of ['summary.json', 'findings.jsonl', 'report.html']) {
    expect(read(currentRun(workspace), name)).toBe(read(currentRun(seed), name));
  }
}

test('a run killed in each stage in turn keeps the last good run, resumes, and ends with the same findings', () => {
  const workspace = workspaceWithARun();
  const stages = STAGE_NAMES.filter((stage) => stage !== 'erase');
  stages.forEach((stage, finished) => {
    const { status, stderr } = runWithFault(workspace, `SIGKILL ${stage}`);
    expect(status).toBeNull();
    // Ingest always runs, to see whether the files have changed. Of the others, only the one killed last time does.
    const done = [...stderr.matchAll(/^(\w+) +done/gm)].map((match) => match[1]);
    expect(done).toEqual([...new Set(finished === 0 ? [] : ['ingest', stages[finished - 1]])]);
    if (finished <= stages.indexOf('publish')) expectLastGoodRunIntact(workspace);
  });
  expect(reviewops(runArguments(workspace)).stderr).toContain('Resuming');
  expect(read(currentRun(workspace), 'findings.jsonl')).toBe(expectedFindings);
  expect(readdirSync(join(workspace, 'runs'))).toHaveLength(2);
});

test('Ctrl-C and then a full disk each leave the last good run, and the run can still be finished', () => {
  const workspace = workspaceWithARun();
  expect(runWithFault(workspace, 'SIGINT analyze').status).toBeNull();
  expectLastGoodRunIntact(workspace);
  expect(runWithFault(workspace, 'ENOSPC publish')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/disk is full/),
  });
  expectLastGoodRunIntact(workspace);
  expect(reviewops(runArguments(workspace)).status).toBe(0);
  expect(read(currentRun(workspace), 'findings.jsonl')).toBe(expectedFindings);
});

test('a second run waits for the first, and both end whole', async () => {
  const workspace = workspaceWithARun();
  const start = () =>
    spawn(process.execPath, [CLI, ...runArguments(workspace)], { stdio: ['ignore', 'ignore', 'pipe'] });
  const first = start();
  await once(first.stderr, 'data');
  first.kill('SIGSTOP');
  const second = start();
  const [notice] = await once(second.stderr, 'data');
  first.kill('SIGCONT');
  expect(await Promise.all([first, second].map((child) => once(child, 'exit')))).toEqual([
    [0, null],
    [0, null],
  ]);
  expect(String(notice)).toContain('waiting');
  const runs = readdirSync(join(workspace, 'runs')).slice(1);
  expect(runs.map((id) => read(workspace, 'runs', id, 'findings.jsonl'))).toEqual([expectedFindings, expectedFindings]);
});

test('a cut-off archive is an error that leaves the last good run', () => {
  const workspace = workspaceWithARun();
  const cut = temporaryFile('cut.tsv.gz', gzipSync(tsvOf(shop)).subarray(0, -2000));
  expect(reviewops(runArguments(workspace, cut))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cut.tsv.gz'),
  });
  expectLastGoodRunIntact(workspace);
});

test('a folder that is not a workspace is left as it is', () => {
  const folder = temporaryFolder();
  temporaryFile('runs/mine/notes.txt', 'precious', folder);
  expect(reviewops(runArguments(folder))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is not a workspace'),
  });
  expect(readdirSync(folder, { recursive: true })).toHaveLength(3);
});

describe('is refused by name:', () => {
  function classifyAfter(change) {
    const workspace = workspaceWithARun();
    const name = readdirSync(join(workspace, 'models')).find((it) => it.startsWith('category-'));
    const path = join(workspace, 'models', name);
    writeFileSync(path, change(readFileSync(path)));
    const { status, stderr } = reviewops(['classify', '--text', 'fine', '-w', workspace]);
    expect(status).toBe(1);
    expect(stderr).toContain(name);
    return stderr;
  }

  test('a damaged model', () => {
    expect(classifyAfter((model) => model.subarray(0, 5000))).toContain('is damaged');
  });

  test('a model of a newer format', () => {
    const newer = (model) => {
      const body = model.subarray(0, -32);
      body.write('"format_version":9', body.indexOf('"format_version":1'));
      return Buffer.concat([body, createHash('sha256').update(body).digest()]);
    };
    expect(classifyAfter(newer)).toMatch(/format_version 9.*Upgrade/);
  });

  test('a workspace of a newer format', () => {
    const workspace = workspaceWithARun();
    writeFileSync(join(workspace, 'workspace.json'), '{"format_version":9}');
    expect(reviewops(runArguments(workspace)).stderr).toMatch(/workspace\.json has format_version 9/);
  });
});
