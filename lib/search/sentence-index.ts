import { fromBytes, recordsIn } from '../analysis/encoder/vector-memo';
import { dot } from '../analysis/encoder/vectors';
import { highest } from '../support/collections';
import { detached } from '../support/strings';
import type { ObjectStore } from '../workspace/ports';
import { RunTables } from '../workspace/run-tables';
import { partsOf, streamQuery } from '../workspace/tables/stored-tables';

/** A review, by its nearest sentence. */
export interface Match {
  review_id: string;
  /** The cosine. */
  score: number;
  /** As `sentenceKey` gives it. */
  key: string;
}

/** About 200 MB, and a quarter of a second to look through. */
const MOST_SENTENCES = 400_000;
/** A large collection has far more, of which few have a vector. */
const MOST_FILES = 200;
const SLAB_BYTES = 2 ** 22;

interface Sentence {
  key: string;
  bytes: Int8Array;
  reviews: [review_id: string, product_id: string | null][];
}

/** The sentences that the encoder has read for a run, in memory. */
export class SentenceIndex {
  /** False where only a part of them is held. */
  isWhole = true;
  private readonly sentences = new Map<string, Sentence>();
  private slab = new Int8Array(0);

  static async open(store: ObjectStore, runId: string): Promise<SentenceIndex> {
    const index = new SentenceIndex();
    // The overlay comes last among the parts, and has the newest reviews.
    const parts = (await partsOf(store, (await RunTables.open(store, runId)).of('scores'))).reverse();
    for (const [i, part] of parts.entries()) {
      index.isWhole = i < MOST_FILES && index.sentences.size < MOST_SENTENCES;
      if (!index.isWhole) break;
      const sql = 'SELECT review_id, product_id, vectors FROM stored WHERE vectors IS NOT NULL';
      await streamQuery(store, part, { sql }, (chunk) => {
        for (const [id, product, vectors] of chunk.getRows() as string[][]) index.add([id, product], vectors);
      });
    }
    return index;
  }

  /** Nearest first, and none under the cosine `least`. */
  nearest(query: Float32Array, least: number, limit: number, products?: ReadonlySet<string>): Match[] {
    const isWanted = ([, product]: Sentence['reviews'][number]): boolean => products?.has(product ?? '') ?? true;
    // The query takes the scale of the bytes, so that no stored vector need be converted.
    const [unit] = fromBytes(Int8Array.of(1));
    const scaled = query.map((cell) => cell * unit);
    const near: (Sentence & { score: number })[] = [];
    for (const sentence of this.sentences.values()) {
      if (products && !sentence.reviews.some(isWanted)) continue;
      const score = dot(scaled, sentence.bytes);
      if (score >= least) near.push({ ...sentence, score });
    }
    return highest(near, limit, ({ score }) => score)
      .flatMap(({ key, score, reviews }) => reviews.filter(isWanted).map(([review_id]) => ({ review_id, score, key })))
      .slice(0, limit);
  }

  private add(review: Sentence['reviews'][number], dumped: string): void {
    for (const [key, encoded] of recordsIn(dumped)) {
      const known = this.sentences.get(key);
      if (known) known.reviews.push(review);
      else {
        // A slice of the stored text would keep all of that text alive.
        const ownKey = detached(key);
        this.sentences.set(ownKey, { key: ownKey, bytes: this.keep(encoded), reviews: [review] });
      }
    }
  }

  /** Many small buffers would cost more than their content. */
  private keep(encoded: string): Int8Array {
    const bytes = Buffer.from(encoded, 'base64');
    if (this.slab.length < bytes.length) this.slab = new Int8Array(SLAB_BYTES);
    const kept = this.slab.subarray(0, bytes.length);
    kept.set(bytes);
    this.slab = this.slab.subarray(bytes.length);
    return kept;
  }
}
