import { cpSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sumBy } from '../../lib/support/numbers';
import { type Arena, CLI, type Contest, type Outcome, withStages } from '../arena';
import { type Measured, measure, race } from '../measure';
import { type Arrival, split } from '../split';

const SMALL_ADDS = 100;

function addTo(arena: Arena, workspace: string, file: string, encoder = arena.options.encoder): Promise<Measured> {
  return measure([
    ...CLI,
    'add',
    file,
    '--encoder',
    encoder,
    '--threads',
    String(arena.options.threads),
    '-w',
    workspace,
    '--json',
  ]);
}

/** Adds to a copy, so that it can be done again. */
function addToCopy(arena: Arena, workspace: string, file: string, encoder?: string): Promise<Measured> {
  const copy = arena.path('copy');
  rmSync(copy, { recursive: true, force: true });
  cpSync(workspace, copy, { recursive: true });
  return addTo(arena, copy, file, encoder);
}

/** Runs on all but so many reviews of a file, and then adds those. */
export async function runThenAdd(
  arena: Arena,
  input: string,
  added: number,
  arrival: Arrival,
  encoder = arena.options.encoder,
): Promise<Measured[]> {
  const [history, later] = await split(input, arena.path('part'), [Math.max(1, Math.round(added))], arrival);
  return race(
    arena.options.repeats,
    () => arena.fresh(['run', history, '--encoder', encoder]),
    () => addToCopy(arena, arena.workspace, later, encoder),
  );
}

export async function reviewsIn(file: string): Promise<number> {
  return JSON.parse((await measure([...CLI, 'inspect', file, '--json'])).stdout).read;
}

export function addOutcome(what: string, [run, add]: Measured[]): Outcome {
  return {
    work: `Adding ${what}`,
    results: [withStages('run', run), withStages('add', add)],
    ratios: { 'of the run': add.seconds / run.seconds },
  };
}

export const addShare: Contest = async (arena) => {
  const catalog = arena.data('catalog.tsv.gz');
  const added = (await reviewsIn(catalog)) / 100;
  return [
    addOutcome('the latest 1% of the catalog', await runThenAdd(arena, catalog, added, 'latest')),
    addOutcome('a random 1% of the catalog', await runThenAdd(arena, catalog, added, 'random')),
  ];
};

function megabytesIn(folder: string): number {
  const files = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, String(name))));
  return sumBy(files, (file) => (file.isFile() ? file.size : 0)) / 2 ** 20;
}

export const addWear: Contest = async (arena) => {
  const { repeats, scale } = arena.options;
  const catalog = arena.data('catalog.tsv.gz');
  const adds = Math.ceil(SMALL_ADDS * Math.min(1, scale));
  const [history, next, ...days] = await split(catalog, arena.path('day'), Array(adds + 1).fill(50), 'latest');
  const [young, worn] = [arena.path('young'), arena.path('worn')];
  for (const workspace of [young, worn]) {
    rmSync(workspace, { recursive: true, force: true });
    await addTo(arena, workspace, history);
  }
  for (const day of days) await addTo(arena, worn, day);
  // The same file goes to both, since the cost of an add depends on the products that it touches.
  const [first, last] = await race(
    repeats,
    ...[young, worn].map((workspace) => () => addToCopy(arena, workspace, next)),
  );
  await arena.fresh(['run', catalog]);
  const [megabytes, fresh] = [worn, arena.workspace].map(megabytesIn);
  return [
    {
      work: `After ${adds} adds of 50 reviews to the catalog`,
      results: [
        withStages('as the first add', first),
        withStages('as the next add', last),
        { who: 'workspace', quality: { megabytes, fresh } },
      ],
      ratios: { 'times as long': last.seconds / first.seconds, 'times as large': megabytes / fresh },
    },
  ];
};
