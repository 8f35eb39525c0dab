import { splitRows } from '../encoder/geometry';
import { MOST_CHOSEN, VectorTable } from '../encoder/vector-table';
import type { Corpus } from '../text/corpus';
import { TokenKind } from '../text/lexicon';

/** A vector for each common word, fitted so that a clause's words add up to about what the encoder makes of it. */
export interface StudentModel {
  words: string[];
  vectors: Float32Array;
  /** By word: how often the shop's customers use it, as `familiarityOf` gives it. */
  familiarities: Float32Array;
  /** Its mean cosine with the encoder, on clauses that it was not fitted to. */
  fidelity: number;
}

/** Of a word that makes up this share of the shop's tokens. */
export const familiarityOf = (share: number): number => Math.log(3 + 600_000 * share);

const UNKNOWN = familiarityOf(0);

export function rowFinder(words: string[]): (word: string) => number {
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

  /** The profile is valid until the next call. `familiarity` is the mean over the clause's content words. */
  guess(corpus: Corpus, clause: number): { profile: Float32Array; familiarity: number } {
    const { lexicon, tokens, starts } = corpus;
    const [rowOf, kinds] = [lexicon.column(this.rowOf), lexicon.kinds.items];
    const { chosen } = this.table;
    let known = 0;
    let content = 0;
    let familiarity = 0;
    for (let at = starts[clause]; at < starts[clause + 1] && known < MOST_CHOSEN; at++) {
      const row = rowOf[tokens[at]];
      // A word counts once.
      if (row >= 0 && (known === 0 || chosen.lastIndexOf(row, known - 1) < 0)) chosen[known++] = row;
      if (kinds[tokens[at]] !== TokenKind.Content) continue;
      content++;
      familiarity += row < 0 ? UNKNOWN : this.model.familiarities[row];
    }
    // What the encoder would say lies, on average, this much less far along the guess.
    const profile = this.table.normedSum(known, this.width, this.model.fidelity).subarray(this.width);
    return { profile, familiarity: content > 0 ? familiarity / content : familiarityOf(1) };
  }
}
