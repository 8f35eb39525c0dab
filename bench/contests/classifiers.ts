import { writeFileSync } from 'node:fs';
import { highest } from '../../lib/support/collections';
import { seededRandom, shuffle } from '../../lib/support/random';
import { type Arena, CLI, type Contest, type Outcome, type Result, resultOf } from '../arena';
import { allReviews, TSV_HEADER, tsvLine } from '../catalog';
import { type Measured, measure, race } from '../measure';

type Task = 'category' | 'sentiment';

/** Dimension, word n-grams, learning rate and epochs. */
const FASTTEXT_SETTINGS = ['50,1,0.1,10', '50,1,0.2,5', '100,1,0.05,20', '50,2,0.3,5', '20,2,0.1,10'];
/** The fastest of the settings that are this close to the best accuracy is the one raced. */
const NEARLY_BEST = 0.005;
const SCIKIT_MODELS: Record<Task, string[]> = {
  category: ['svm-words', 'svm-words-characters'],
  sentiment: ['logistic'],
};
const SMALL_SHOPS = [500, 2000];
const SPARK_MODELS = ['logistic', 'naive-bayes', 'boosted-trees'];

const marcIn = (arena: Arena): string[] => ['train', 'dev'].map((part) => arena.data(`marc-${part}.jsonl.gz`));

async function evaluate(arena: Arena, task: Task): Promise<Record<string, number>> {
  return JSON.parse((await measure([...CLI, 'evaluate', marcIn(arena)[1], '-w', arena.workspace, '--json'])).stdout)[
    task
  ];
}

async function trainingContest(arena: Arena, task: Task): Promise<Outcome> {
  const [train, dev] = marcIn(arena);
  const fastTextModel = arena.path('fasttext');
  const trainFastText = (settings: string) =>
    arena.peer('fasttext_peer', 'train', task, train, fastTextModel, settings);

  const tried: { settings: string; run: Measured; quality: Record<string, number> }[] = [];
  for (const settings of FASTTEXT_SETTINGS) {
    tried.push({
      settings,
      run: await trainFastText(settings),
      quality: JSON.parse((await arena.peer('fasttext_peer', 'score', task, dev, fastTextModel)).stdout),
    });
  }
  const enough = Math.max(...tried.map(({ quality }) => quality.accuracy)) - NEARLY_BEST;
  const [best] = highest(tried, 1, ({ run, quality }) => (quality.accuracy >= enough ? -run.seconds : -Infinity));
  const others = tried.filter((it) => it !== best);
  const [ours, fastText] = await race(
    arena.options.repeats,
    () => arena.fresh(['train', train, '--task', task]),
    () => trainFastText(best.settings),
  );
  const { accuracy, macro_f1, auc } = await evaluate(arena, task);

  const results: Result[] = [
    resultOf('reviewops train', ours, task === 'category' ? { accuracy, macro_f1 } : { accuracy, auc }),
    resultOf(`fastText ${best.settings}`, fastText, best.quality),
    ...others.map(({ settings, run, quality }) => resultOf(`fastText ${settings}, once`, run, quality)),
  ];
  return {
    work: `Training, MARC ${task}`,
    results,
    ratios: { 'times as fast as fastText': fastText.seconds / ours.seconds },
  };
}

/** Follows the training contest, whose two category models it uses. */
async function batchContest(arena: Arena): Promise<Outcome> {
  const input = arena.data('marc-train.jsonl.gz');
  const output = arena.path('predictions');
  const [ours, fastText] = await race(
    arena.options.repeats,
    () => measure([...CLI, 'classify', input, '-w', arena.workspace, '--json'], output),
    () => arena.peer('fasttext_peer', 'predict', 'category', input, arena.path('fasttext'), output),
  );
  const results = [resultOf('reviewops classify', ours), resultOf('fastText predict-prob', fastText)];
  return { work: 'Batch classify, MARC train', results, ratios: { 'times as fast': fastText.seconds / ours.seconds } };
}

export const category: Contest = async (arena) => [await trainingContest(arena, 'category'), await batchContest(arena)];

export const sentiment: Contest = async (arena) => [await trainingContest(arena, 'sentiment')];

export const otherLearners: Contest = async (arena) => {
  const results: Result[] = [];
  for (const [task, models] of Object.entries(SCIKIT_MODELS)) {
    for (const model of models) {
      const run = await arena.peer('scikit_peer', task, model, ...marcIn(arena));
      results.push(resultOf(`${task}, scikit-learn ${model}`, run, JSON.parse(run.stdout)));
    }
  }
  const qualities = JSON.parse((await arena.peer('spark_sentiment', ...marcIn(arena))).stdout);
  results.push(...SPARK_MODELS.map((model) => ({ who: `sentiment, Spark ${model}`, quality: qualities[model] })));
  return [{ work: 'Other learners on MARC', results, ratios: {} }];
};

/** The category model of a shop with few reviews, with and without the encoder as its teacher. */
export const smallShop: Contest = async (arena) => {
  const reviews = shuffle(await allReviews(marcIn(arena)[0]), seededRandom(arena.options.seed));
  const [input, results]: [string, Result[]] = [arena.path('small.tsv'), []];
  for (const size of SMALL_SHOPS) {
    writeFileSync(input, TSV_HEADER + reviews.slice(0, size).map(tsvLine).join(''));
    for (const encoder of ['none', 'english']) {
      const run = await arena.fresh([
        'train',
        input,
        '--task',
        'category',
        '--min-category-size',
        '5',
        '--encoder',
        encoder,
      ]);
      results.push(
        resultOf(`${size}, --encoder ${encoder}`, run, { accuracy: (await evaluate(arena, 'category')).accuracy }),
      );
    }
  }
  return [{ work: 'Categories from few reviews of MARC', results, ratios: {} }];
};
