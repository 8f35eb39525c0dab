import { CLI, type Contest, type Outcome, resultOf } from '../arena';
import { measure, race } from '../measure';

export const wholeRun: Contest = async (arena) => {
  const input = await arena.reviews(1_000_000);
  const [ours, spark] = await race(
    arena.options.repeats,
    () => arena.fresh(['run', input]),
    () => arena.peer('spark_steps', input, arena.path('spark')),
  );
  const results = [
    resultOf('reviewops run', ours, JSON.parse(ours.stdout).timings),
    resultOf('Spark MLlib steps', spark, JSON.parse(spark.stdout)),
  ];
  return [{ work: 'Whole run, 1 million reviews', results, ratios: { 'times as fast': spark.seconds / ours.seconds } }];
};

export const growth: Contest = async (arena) => {
  const inputs = [
    await arena.reviews(320_000),
    await arena.reviews(3_200_000),
    await arena.reviews(3_200_000, 200_000),
  ];
  const runs = await race(arena.options.repeats, ...inputs.map((input) => () => arena.fresh(['run', input])));
  const names = ['320,000', '3.2 million', '3.2 million, 200,000 of one product'];
  const [small, large, skewed] = runs.map((run) => run.seconds);
  const results = runs.map((run, i) => resultOf(names[i], run, JSON.parse(run.stdout).timings));
  return [
    { work: 'Growth', results, ratios: { 'times as long': large / small, 'with the large product': skewed / small } },
  ];
};

export const threads: Contest = async (arena) => {
  const input = await arena.reviews(1_000_000);
  const [one, two, oneCore] = await race(
    arena.options.repeats,
    ...[1, 2].map((count) => () => arena.fresh(['run', input], count)),
    // Beside its one worker, a run has its main thread and DuckDB's, which use a second core where there is one.
    ...(process.platform === 'linux' ? [() => arena.fresh(['run', input], 1, ['taskset', '--cpu-list', '0'])] : []),
  );
  const results = [resultOf('2 threads', two), resultOf('1 thread', one)];
  const ratios: Outcome['ratios'] = { 'times as fast': one.seconds / two.seconds };
  if (oneCore) {
    results.push(resultOf('1 thread, held to one core', oneCore));
    ratios['times as fast as one core'] = oneCore.seconds / two.seconds;
  }
  return [{ work: 'Threads, 1 million reviews', results, ratios }];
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
