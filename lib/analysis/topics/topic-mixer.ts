import { type Address, paddedWidth, startKernel } from '../../support/kernels';
import { ALPHA } from './lda';

/** Enough known words to tell the main topic by. */
export const MAX_WORDS = 48;

/** kernels/topic-mix.ts. */
interface Kernel extends Record<'probabilities' | 'words' | 'mix', Address> {
  reserve(vocabulary: number, width: number, mostWords: number): void;
  estimate(length: number, prior: number): void;
}

/** Estimates how a new document's words divide among fitted topics. */
export class TopicMixer {
  /** Where the caller puts the document. */
  readonly words: Int32Array;
  private readonly mix: Float32Array;
  private readonly kernel = startKernel<Kernel>('topic-mix');

  constructor(probabilities: Float32Array, topics: number) {
    const { kernel } = this;
    const [vocabulary, width] = [probabilities.length / topics, paddedWidth(topics)];
    kernel.reserve(vocabulary, width, MAX_WORDS);
    const { buffer } = kernel.memory;
    const rows = new Float32Array(buffer, kernel.probabilities.value);
    for (let word = 0; word < vocabulary; word++) {
      rows.set(probabilities.subarray(word * topics, (word + 1) * topics), word * width);
    }
    this.words = new Int32Array(buffer, kernel.words.value, MAX_WORDS);
    this.mix = new Float32Array(buffer, kernel.mix.value, topics);
  }

  /** How many of the first `length` words each topic accounts for, plus the prior. Valid until the next call. */
  mixOf(length: number): Float32Array {
    this.kernel.estimate(length, ALPHA);
    return this.mix;
  }
}
