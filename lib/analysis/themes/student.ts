import { meanOf, range } from '../../support/numbers';
import { seededRandom, shuffle } from '../../support/random';
import { addScaled, joinRows, splitRows } from '../encoder/geometry';
import { MOST_CHOSEN, VectorTable } from '../encoder/vector-table';
import { dot } from '../encoder/vectors';
import type { Corpus } from '../text/corpus';
import { TokenKind } from '../text/lexicon';
import { STOP_WORDS } from '../text/stop-words';
import { tokensOf } from './clause-set';

/** A vector for each common word, fitted so that a clause's words add up to about what the encoder makes of it. */
export interface StudentModel {
  words: string[];
  vectors: Float32Array;
  /** Its mean cosine with the encoder, on clauses that it was not fitted to. */
  fidelity: number;
}

const WORDS = 6000;
const PASSES = 5;
/** The share of a clause's error that one step takes out. */
const STEP = 0.5;
const HELD_OUT = 300;
/** How much of the encoder's vector of a word by itself the word starts with. */
const START = { content: 1, stop: 0.15 };

/** The commonest words of some corpora, in which each word of `sure` counts as common. */
export function studentWords(shop: Corpus, sure: Corpus): string[] {
  const counts = new Map<string, number>();
  for (const [{ lexicon, tokens }, weight] of [
    [shop, 1 / shop.tokens.length],
    [sure, 1 / sure.tokens.length],
  ] as const) {
    const uses = new Int32Array(lexicon.size);
    for (const token of tokens) uses[token]++;
    uses.forEach((count, token) => {
      const word = lexicon.words[token];
      if (count > 0 && lexicon.kinds.items[token] <= TokenKind.Stop)
        counts.set(word, (counts.get(word) ?? 0) + count * weight);
    });
  }
  return [...counts.keys()]
    .sort()
    .sort((a, b) => Number(counts.get(b)) - Number(counts.get(a)))
    .slice(0, WORDS);
}

/** `alone` has the direction of each word by itself, and `targets` that of each clause. */
export function fitStudent(
  words: string[],
  alone: Float32Array[],
  clauses: Corpus,
  targets: Float32Array[],
): StudentModel {
  const rowOf = clauses.lexicon.column(rowFinder(words));
  const vectors = alone.map((vector, i) =>
    vector.map((cell) => cell * (STOP_WORDS.has(words[i]) ? START.stop : START.content)),
  );
  const rowsOf = (clause: number): number[] =>
    Array.from(tokensOf(clauses, clause), (token) => rowOf[token]).filter((row) => row >= 0);
  const sumOf = (rows: number[]): Float32Array =>
    rows.reduce<Float32Array>((sum, row) => addScaled(sum, vectors[row], 1), new Float32Array(targets[0].length));
  const random = seededRandom(1);
  const order = shuffle(range(clauses.size), random).filter((clause) => rowsOf(clause).length > 0);
  const [heldOut, fitted] = [order.slice(0, HELD_OUT), order.slice(HELD_OUT)];
  // A common word has many chances to learn, so it takes ever smaller steps.
  const seen = new Float32Array(words.length);

  for (let pass = 0; pass < PASSES; pass++) {
    for (const clause of shuffle(fitted, random)) {
      const rows = rowsOf(clause);
      const sum = sumOf(rows);
      const length = Math.sqrt(dot(sum, sum));
      // Only the direction counts, so the error is what of the target lies off the sum.
      const error = addScaled(targets[clause].slice(), sum, -dot(sum, targets[clause]) / length ** 2);
      for (const row of rows)
        addScaled(vectors[row], error, (STEP * length) / Math.sqrt(rows.length * (4 + ++seen[row])));
    }
  }
  const cosines = Array.from(heldOut, (clause) => {
    const sum = sumOf(rowsOf(clause));
    return dot(sum, targets[clause]) / Math.sqrt(dot(sum, sum));
  });
  return { words, vectors: joinRows(vectors), fidelity: meanOf(cosines) ?? 0 };
}

function rowFinder(words: string[]): (word: string) => number {
  const rows = new Map(words.map((word, row) => [word, row]));
  return (word) => rows.get(word) ?? -1;
}

/** Guesses a clause's profile in a few microseconds: each word's is worked out once, and a clause's is their sum. */
export class Student {
  private readonly table: VectorTable;
  private readonly rowOf: (word: string) => number;
  private readonly width: number;

  constructor(
    private readonly model: StudentModel,
    profileOf: (vector: Float32Array) => Float32Array,
  ) {
    this.width = model.vectors.length / model.words.length;
    this.rowOf = rowFinder(model.words);
    this.table = new VectorTable(
      splitRows(model.vectors, this.width).map((vector) => {
        const profile = profileOf(vector);
        const row = new Float32Array(this.width + profile.length);
        row.set(vector);
        row.set(profile, this.width);
        return row;
      }),
    );
  }

  /** The profile is valid until the next call. `unknown` is the share of the clause's content words that it lacks. */
  guess(corpus: Corpus, clause: number): { profile: Float32Array; unknown: number } {
    const { lexicon, tokens, starts } = corpus;
    const [rowOf, kinds] = [lexicon.column(this.rowOf), lexicon.kinds.items];
    let [known, content, unknown] = [0, 0, 0];
    for (let at = starts[clause]; at < starts[clause + 1] && known < MOST_CHOSEN; at++) {
      const row = rowOf[tokens[at]];
      if (row >= 0) this.table.chosen[known++] = row;
      if (kinds[tokens[at]] !== TokenKind.Content) continue;
      content++;
      if (row < 0) unknown++;
    }
    const { cells, norm } = this.table.sum(known, this.width);
    const profile = cells.subarray(this.width);
    const scale = norm > 0 ? Math.sqrt(this.model.fidelity) / norm : 0;
    for (let i = 0; i < profile.length; i++) profile[i] *= scale;
    return { profile, unknown: content && unknown / content };
  }
}
