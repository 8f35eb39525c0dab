import { indexOfHighest, meanOf, range, sum } from '../../support/numbers';
import type { Corpus } from '../text/corpus';
import { crossFit, type Examples, type Fitter, rowsFor } from './cross-fit';
import { type ClassifierTask, learnersFor } from './learners';
import { MetricsTally, SentimentTally } from './metrics';
import type { Tone } from './tone';

/** Over the folds. */
export interface Spread {
  mean: number;
  deviation: number;
}

export interface Standing {
  name: string;
  /** Whether `run` and `train` can be told to use it. */
  trainable: boolean;
  accuracy: Spread;
  macro_f1: Spread;
  /** Null for categories. */
  auc: Spread | null;
  /** To fit and score all folds. */
  seconds: number;
}

export interface Comparison {
  task: ClassifierTask;
  corpus: Corpus;
  examples: Examples;
  seed: number;
  /** Rules that learn nothing, by name. */
  lexicons?: Record<string, Tone>;
}

/** Cross-validates every learner and baseline on the same folds. Best first, by macro-F1: no class can be ignored. */
export async function compareLearners(
  { task, corpus, examples, seed, lexicons = {} }: Comparison,
  fitter: Fitter,
  clock: () => number,
): Promise<Standing[]> {
  const standings: Standing[] = [];
  const enter = async (name: string, trainable: boolean, predict: () => Promise<Float32Array> | Float32Array) => {
    const startedAt = clock();
    const probabilities = await predict();
    standings.push({ name, trainable, ...scoresOf(task, examples, probabilities), seconds: clock() - startedAt });
  };

  const recipe = task === 'category' ? 'subject' : 'tone';
  const rows = rowsFor(corpus, examples, recipe);
  for (const [name, learner] of learnersFor(task)) {
    await enter(
      name,
      true,
      async () => (await crossFit(examples, { rows, recipe, learner, seed }, fitter)).probabilities,
    );
  }
  await enter('majority', false, () => majorityVotes(examples));
  for (const [name, tone] of Object.entries(lexicons)) {
    await enter(name, false, () => {
      const happiness = tone(corpus);
      return Float32Array.from([...examples.reviews].flatMap((review) => [1 - happiness[review], happiness[review]]));
    });
  }
  return standings.sort((a, b) => b.macro_f1.mean - a.macro_f1.mean);
}

/** Each fold answers with the commonest class of the other folds. */
function majorityVotes({ labels, folds, foldCount, classes }: Examples): Float32Array {
  const majorities = range(foldCount).map((fold) => {
    const counts = classes.map(() => 0);
    for (let i = 0; i < labels.length; i++) if (folds[i] !== fold) counts[labels[i]]++;
    return indexOfHighest(counts);
  });
  const votes = new Float32Array(labels.length * classes.length);
  for (let i = 0; i < labels.length; i++) votes[i * classes.length + majorities[folds[i]]] = 1;
  return votes;
}

function scoresOf(
  task: ClassifierTask,
  { labels, folds, foldCount, classes }: Examples,
  probabilities: Float32Array,
): Pick<Standing, 'accuracy' | 'macro_f1' | 'auc'> {
  const tallies = Array.from(range(foldCount), () =>
    task === 'sentiment' ? new SentimentTally() : new MetricsTally(classes),
  );
  labels.forEach((label, i) => {
    tallies[folds[i]].add(label, probabilities.subarray(i * classes.length, (i + 1) * classes.length));
  });
  const results = tallies.map((tally) => tally.result()).filter((result) => result.reviews > 0);
  const aucs = results.flatMap((result) => ('auc' in result && result.auc !== null ? [result.auc as number] : []));
  return {
    accuracy: spreadOf(results.map((result) => result.accuracy)),
    macro_f1: spreadOf(results.map((result) => result.macro_f1)),
    auc: aucs.length > 0 ? spreadOf(aucs) : null,
  };
}

function spreadOf(values: number[]): Spread {
  const mean = meanOf(values) ?? 0;
  const squares = sum(values.map((value) => (value - mean) ** 2));
  return { mean, deviation: Math.sqrt(squares / Math.max(1, values.length - 1)) };
}
