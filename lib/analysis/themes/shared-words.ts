import { IntIndex } from '../../support/int-index';
import { unit } from '../encoder/geometry';
import type { Corpus } from '../text/corpus';
import { corpusOfTexts } from '../text/corpus';
import { stemHash, TokenKind } from '../text/lexicon';
import type { Theme } from './theme';

/** A clause's words, each weighed by its rarity: the numbers of those that some theme uses, and the length of all. */
export interface Wording {
  known: number[];
  length: number;
}

/** Compares a clause's words with those of each theme's examples. They tell "too big" from "too small", which vectors blur. */
export class SharedWords {
  private readonly stems = new IntIndex();
  private readonly rarities: Float64Array;
  private readonly unseen: number;
  /** By theme, the weight of each stem. */
  private readonly ofThemes: Float32Array[];

  constructor(themes: readonly Theme[]) {
    const sentences = themes.map(({ name, examples }) => {
      const corpus = corpusOfTexts([name, ...examples.map(({ text }) => text)]);
      return Array.from({ length: corpus.size }, (_, i) => stemsOf(corpus, i));
    });
    for (const stem of sentences.flat(2)) this.stems.add(stem);
    // Only the built-in examples say how rare a word is, so that one more theme changes no other.
    const builtIn = sentences.filter((_, i) => themes[i].source === 'built-in').flat();
    const uses = new Float64Array(this.stems.size);
    for (const stem of builtIn.flat()) uses[this.stems.find(stem)]++;
    this.unseen = 1 + Math.log(1 + builtIn.length);
    this.rarities = uses.map((count) => this.unseen - Math.log(1 + count));
    this.ofThemes = sentences.map((examples) => {
      const sums = new Float32Array(this.stems.size);
      for (const { known, length } of examples.map((stems) => this.weigh(stems))) {
        for (const stem of known) sums[stem] += this.rarities[stem] / length;
      }
      return unit(sums);
    });
  }

  wordingOf(corpus: Corpus, clause: number): Wording {
    return this.weigh(stemsOf(corpus, clause));
  }

  /** From 0 to 1. */
  cosine({ known, length }: Wording, theme: number): number {
    const weights = this.ofThemes[theme];
    let product = 0;
    for (const stem of known) product += this.rarities[stem] * weights[stem];
    return product && product / length;
  }

  private weigh(stems: number[]): Wording {
    const known: number[] = [];
    let squares = 0;
    for (const stem of stems) {
      const number = this.stems.find(stem);
      if (number >= 0) known.push(number);
      squares += (number >= 0 ? this.rarities[number] : this.unseen) ** 2;
    }
    return { known, length: Math.sqrt(squares) };
  }
}

function stemsOf({ lexicon, tokens, starts }: Corpus, clause: number): number[] {
  const [stems, kinds] = [lexicon.column(stemHash), lexicon.kinds.items];
  const found: number[] = [];
  for (let at = starts[clause]; at < starts[clause + 1]; at++) {
    const token = tokens[at];
    if (kinds[token] <= TokenKind.Stop && !found.includes(stems[token])) found.push(stems[token]);
  }
  return found;
}
