import { type Address, paddedWidth, startKernel } from '../../support/kernels';
import { indexOfHighest } from '../../support/numbers';
import { seededRandom } from '../../support/random';
import type { Documents } from './documents';
import { seedGroups } from './seeds';

export interface TopicProblem extends Documents {
  topics: number;
  seed: number;
}

/** The Dirichlet priors on a document's topics and on a topic's words. */
export const ALPHA = 0.1;
const BETA = 0.01;
const SWEEPS = 200;

/** kernels/topic-fit.ts. */
interface Kernel extends Record<'words' | 'documentOf' | 'shares' | 'ofWord' | 'ofDocument' | 'scales', Address> {
  reserve(tokens: number, vocabulary: number, documents: number, width: number): void;
  sweep(tokens: number, alpha: number, beta: number): void;
}

/**
 * Latent Dirichlet allocation by CVB0 (Asuncion, Welling, Smyth and Teh 2009): the collapsed Gibbs update, with each
 * token keeping its whole distribution over topics in place of one draw, which settles in far fewer sweeps.
 * Gives the expected uses of each word in each topic, at `word * topics + topic`.
 */
export function fitTopics(problem: TopicProblem): Float32Array {
  const { words, starts, vocabulary, topics } = problem;
  const [documents, width] = [starts.length - 1, paddedWidth(topics)];
  const kernel = startKernel<Kernel>('topic-fit');
  kernel.reserve(words.length, vocabulary, documents, width);
  const { buffer } = kernel.memory;
  new Int32Array(buffer, kernel.words.value).set(words);
  const documentOf = new Int32Array(buffer, kernel.documentOf.value, words.length);
  const rows = (start: Address, count: number): Float32Array => new Float32Array(buffer, start.value, count * width);
  const [shares, ofWord] = [rows(kernel.shares, words.length), rows(kernel.ofWord, vocabulary)];
  const [ofDocument, scales] = [rows(kernel.ofDocument, documents), rows(kernel.scales, 1)];

  startingTopics(problem).forEach((topic, document) => {
    for (let at = starts[document]; at < starts[document + 1]; at++) {
      documentOf[at] = document;
      shares[at * width + topic] = 1;
      ofWord[words[at] * width + topic]++;
      ofDocument[document * width + topic]++;
    }
  });
  for (let i = 0; i < SWEEPS; i++) {
    // A topic's total hardly moves within a sweep, so it is divided by once.
    const totals = topicTotals(ofWord, width).subarray(0, topics);
    scales.set(totals.map((total) => 1 / (Math.max(0, total) + vocabulary * BETA)));
    kernel.sweep(words.length, ALPHA, BETA);
  }
  const usesAt = (cell: number): number => ofWord[Math.floor(cell / topics) * width + (cell % topics)];
  return new Float32Array(vocabulary * topics).map((_, cell) => Math.max(0, usesAt(cell)));
}

/** Each document starts wholly in the topic whose seed words it uses most. Chance settles a tie. */
function startingTopics(problem: TopicProblem): Int32Array {
  const { words, starts, topics, seed } = problem;
  const groupOf = seedGroups(problem, topics);
  const random = seededRandom(seed);
  const votes = new Float64Array(topics);
  return new Int32Array(starts.length - 1).map((_, document) => {
    for (let k = 0; k < topics; k++) votes[k] = random();
    for (let at = starts[document]; at < starts[document + 1]; at++) {
      if (groupOf[words[at]] >= 0) votes[groupOf[words[at]]]++;
    }
    return indexOfHighest(votes);
  });
}

export function topicTotals(uses: Float32Array, topics: number): Float64Array {
  const totals = new Float64Array(topics);
  for (let k = 0; k < topics; k++) {
    let total = 0;
    for (let cell = k; cell < uses.length; cell += topics) total += uses[cell];
    totals[k] = total;
  }
  return totals;
}

/** The probability of each word within each topic, laid out as `uses` is. */
export function wordProbabilities(uses: Float32Array, topics: number): Float32Array {
  const totals = topicTotals(uses, topics);
  return uses.map((value, cell) => (value + BETA) / (totals[cell % topics] + (uses.length / topics) * BETA));
}
