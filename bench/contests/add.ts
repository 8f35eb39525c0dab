import { cpSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sumBy } from '../../lib/support/numbers';
import { type Arena, CLI, type Contest, type Outcome, resultOf } from '../arena';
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
export function addToCopy(arena: Arena, workspace: string, file: string, encoder?: string): Promise<Measured> {
  const copy = arena.path('copy');
  rmSync(copy, { recursive: true, force: true });
  cpSync(workspace, copy, { recursive: true });
  return addTo(arena, copy, file, encoder);
}

/** Runs on all but so many reviews of a file, and then adds those. */
async function runThenAdd(arena: Arena, input: string, added: number, arrival: Arrival): Promise<Measured[]> {
  const [history, later] = await split(input, arena.path('part'), [Math.max(1, Math.round(added))], arrival);
  const run = await arena.fresh(['run', history]);
  return [run, ...(await race(arena.options.repeats, () => addToCopy(arena, arena.workspace, later)))];
}

export const withStages = (who: string, run: Measured): Outcome['results'][number] =>
  resultOf(who, run, JSON.parse(run.stdout).timings);

export async function reviewsIn(file: string): Promise<number> {
  return JSON.parse((await measure([...CLI, 'inspect', file, '--json'])).stdout).read;
}

export const addShare: Contest = async (arena) => {
  const catalog = arena.data('catalog.tsv.gz');
  const reviews = await reviewsIn(catalog);
  const cases: [string, string, number, Arrival][] = [
    ['the latest 1% of the catalog', catalog, reviews, 'latest'],
    ['a random 1% of the catalog', catalog, reviews, 'random'],
    ['the latest 1% of 1 million', await arena.reviews(1_000_000), 1_000_000 * arena.options.scale, 'latest'],
  ];
  const outcomes: Outcome[] = [];
  for (const [what, input, rows, arrival] of cases) {
    const [run, add] = await runThenAdd(arena, input, rows / 100, arrival);
    outcomes.push({
      work: `Adding ${what}`,
      results: [resultOf('run', run), withStages('add', add)],
      ratios: { 'of the run': add.seconds / run.seconds },
    });
  }
  return outcomes;
};

export const addGrowth: Contest = async (arena) => {
  const added = 1000 * arena.options.scale;
  const [, small] = await runThenAdd(arena, await arena.reviews(320_000), added, 'latest');
  const [, large] = await runThenAdd(arena, await arena.reviews(3_200_000), added, 'latest');
  const results = [withStages('to 320,000', small), withStages('to 3.2 million', large)];
  return [{ work: 'Adding 1,000 reviews', results, ratios: { 'times as long': large.seconds / small.seconds } }];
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
  for (const workspace of [young, worn]) await addTo(arena, workspace, history);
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
