import { SETTINGS } from '../../lib/pipeline/settings';
import { CLI, type Contest, type Outcome, resultOf, withStages } from '../arena';
import { measure, race } from '../measure';
import { runThenAdd } from './add';

const MILLION = 1_000_000;

export const wholeRun: Contest = async (arena) => {
  const input = await arena.reviews(MILLION);
  const ourShare = Math.min(1, SETTINGS.sampleCap.default / MILLION);
  const [ours, all, sampled] = await race(
    arena.options.repeats,
    () => arena.fresh(['run', input]),
    ...[1, ourShare].map((share) => () => arena.peer('spark_steps', input, arena.path('spark'), String(share))),
  );
  const results = [
    withStages('reviewops run', ours),
    resultOf('Spark MLlib, trained on all', all, JSON.parse(all.stdout)),
    resultOf('Spark MLlib, on as large a sample', sampled, JSON.parse(sampled.stdout)),
  ];
  const ratios = {
    'times as fast as Spark trained on all': all.seconds / ours.seconds,
    'times as fast as Spark on a sample': sampled.seconds / ours.seconds,
  };
  return [{ work: 'Whole run, 1 million reviews', results, ratios }];
};

export const growth: Contest = async (arena) => {
  const added = 1000 * arena.options.scale;
  const [small, toSmall] = await runThenAdd(arena, await arena.reviews(320_000), added, 'latest');
  const [large, toLarge] = await runThenAdd(arena, await arena.reviews(3_200_000), added, 'latest');
  const compared = (work: string, ...runs: (typeof small)[]): Outcome => ({
    work,
    results: [withStages('320,000', runs[0]), withStages('3.2 million', runs[1])],
    ratios: { 'times as long': runs[1].seconds / runs[0].seconds },
  });
  return [compared('Growth of a run', small, large), compared('Growth of an add of 1,000 reviews', toSmall, toLarge)];
};

export const bestSeller: Contest = async (arena) => {
  const run = await arena.fresh(['run', await arena.reviews(3_200_000, 200_000)]);
  return [{ work: '3.2 million reviews, 200,000 of one product', results: [withStages('run', run)], ratios: {} }];
};

export const threads: Contest = async (arena) => {
  const input = await arena.reviews(MILLION);
  // Beside its one worker, a run has its main thread and DuckDB's, which use a second core where there is one.
  const onOneCore = process.platform === 'linux' ? ['taskset', '--cpu-list', '0'] : [];
  const [two, one] = await race(
    arena.options.repeats,
    () => arena.fresh(['run', input], 2),
    () => arena.fresh(['run', input], 1, onOneCore),
  );
  const results = [withStages('2 threads', two), withStages(`1 thread${onOneCore.length ? ', on one core' : ''}`, one)];
  return [{ work: 'Threads, 1 million reviews', results, ratios: { 'times as fast': one.seconds / two.seconds } }];
};

export const startUp: Contest = async (arena) => {
  const [bare, help] = await race(
    7 * arena.options.repeats,
    () => measure([process.execPath, '-e', '0']),
    () => measure([...CLI, '--help']),
  );
  const results = [
    { who: 'node -e 0', seconds: bare.seconds },
    { who: 'reviewops --help', seconds: help.seconds },
  ];
  return [{ work: 'Start-up', results, ratios: { 'times as long': help.seconds / bare.seconds } }];
};
