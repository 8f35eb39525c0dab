import { writeFileSync } from 'node:fs';
import { corpusOf } from '../../lib/analysis/text/corpus';
import { coherence } from '../../lib/analysis/topics/coherence';
import { SIDES } from '../../lib/analysis/topics/explanations';
import { fitTopics, type TopicProblem } from '../../lib/analysis/topics/lda';
import { trainTopicModel } from '../../lib/analysis/topics/topic-model';
import { highest } from '../../lib/support/collections';
import { meanOf, range } from '../../lib/support/numbers';
import type { Arena, Contest, Outcome } from '../arena';
import { allReviews } from '../catalog';

const TOPICS = 10;
const TOP_WORDS = 10;
const SEEDS = [1, 2, 3];
const TOMOTOPY_SWEEPS = [20, 100, 500];

/** Both sides get the very tokens that a run fits its topics on, and only the fitting is timed. */
export const topics: Contest = async (arena) => {
  const reviews = await allReviews(arena.data('catalog.tsv.gz'));
  const problems: TopicProblem[] = [];
  const sample = { corpus: corpusOf(reviews), reviews, happiness: () => new Float32Array(reviews.length).fill(0.5) };
  await trainTopicModel(sample, { topics: TOPICS, seed: 1 }, async (problem) => {
    problems.push(problem);
    return fitTopics(problem);
  });
  const outcomes: Outcome[] = [];
  for (const [side, problem] of problems.entries()) outcomes.push(await contestOn(arena, problem, SIDES[side]));
  return outcomes;
};

async function contestOn(arena: Arena, problem: TopicProblem, side: string): Promise<Outcome> {
  const { words, starts, vocabulary } = problem;
  const path = arena.path('documents.json');
  const documents = Array.from(range(starts.length - 1), (at) => [...words.subarray(starts[at], starts[at + 1])]);
  writeFileSync(path, JSON.stringify(documents));

  const ours = (seed: number): Fit => {
    const startedAt = performance.now();
    const uses = fitTopics({ ...problem, seed });
    const seconds = (performance.now() - startedAt) / 1000;
    const topWords = (topic: number): number[] =>
      highest(range(vocabulary), TOP_WORDS, (word) => uses[word * problem.topics + topic]);
    return { seconds, topics: Array.from(range(problem.topics), topWords) };
  };
  const meanOver = async (who: string, fitWith: (seed: number) => Fit | Promise<Fit>) => {
    const fits: Fit[] = [];
    for (const seed of SEEDS) fits.push(await fitWith(seed));
    const npmi = meanOf(fits.flatMap((it) => it.topics.map((top) => coherence(problem, top)))) as number;
    return { who, seconds: meanOf(fits.map((it) => it.seconds)) as number, quality: { npmi } };
  };

  const results = [await meanOver('reviewops', ours)];
  for (const sweeps of TOMOTOPY_SWEEPS) {
    const theirs = async (seed: number): Promise<Fit> =>
      JSON.parse((await arena.peer('tomotopy_peer', path, ...[problem.topics, sweeps, seed].map(String))).stdout);
    results.push(await meanOver(`tomotopy, ${sweeps} sweeps`, theirs));
  }
  const [best] = highest(results.slice(1), 1, (result) => result.quality.npmi);
  const ratios = { 'times as fast as its most coherent': best.seconds / results[0].seconds };
  return { work: `Topics, catalog, ${side} reviews (${words.length} tokens)`, results, ratios };
}

interface Fit {
  seconds: number;
  /** The likeliest words of each. */
  topics: number[][];
}
