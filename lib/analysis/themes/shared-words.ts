import type { Corpus } from '../text/corpus';
import { stemHash, TokenKind } from '../text/lexicon';
import { corpusOfTexts, tokensOf } from './clause-set';
import type { Theme } from './theme';

type Weights = Map<number, number>;

/** Compares a clause's words with those of each theme's examples. They tell "too big" from "too small", which vectors blur. */
export class SharedWords {
  private readonly rarities: Weights = new Map();
  private readonly unseen: number;
  private readonly ofThemes: Weights[];

  constructor(themes: readonly Theme[]) {
    const corpora = themes.map(({ name, examples }) => corpusOfTexts([name, ...examples.map(({ text }) => text)]));
    // Only the built-in examples say how rare a word is, so that one more theme changes no other.
    const builtIn = corpora.filter((_, i) => themes[i].source === 'built-in');
    const sentences = builtIn.flatMap((corpus) => Array.from({ length: corpus.size }, (_, i) => stemsOf(corpus, i)));
    const uses: Weights = new Map();
    for (const stem of sentences.flat()) uses.set(stem, (uses.get(stem) ?? 0) + 1);
    this.unseen = 1 + Math.log(1 + sentences.length);
    for (const [stem, count] of uses) this.rarities.set(stem, this.unseen - Math.log(1 + count));
    this.ofThemes = corpora.map((corpus) => {
      const sums: Weights = new Map();
      for (let i = 0; i < corpus.size; i++) {
        for (const [stem, weight] of this.weightsOf(corpus, i)) sums.set(stem, (sums.get(stem) ?? 0) + weight);
      }
      return ofUnitLength(sums);
    });
  }

  weightsOf(corpus: Corpus, clause: number): Weights {
    const weights: Weights = new Map();
    for (const stem of stemsOf(corpus, clause)) weights.set(stem, this.rarities.get(stem) ?? this.unseen);
    return ofUnitLength(weights);
  }

  /** From 0 to 1. */
  cosine(weights: Weights, theme: number): number {
    let cosine = 0;
    for (const [stem, weight] of weights) cosine += weight * (this.ofThemes[theme].get(stem) ?? 0);
    return cosine;
  }
}

function stemsOf(corpus: Corpus, clause: number): number[] {
  const [stems, kinds] = [corpus.lexicon.column(stemHash), corpus.lexicon.kinds.items];
  const found: number[] = [];
  for (const token of tokensOf(corpus, clause)) {
    if (kinds[token] <= TokenKind.Stop && !found.includes(stems[token])) found.push(stems[token]);
  }
  return found;
}

function ofUnitLength(weights: Weights): Weights {
  let squares = 0;
  for (const weight of weights.values()) squares += weight ** 2;
  for (const [stem, weight] of weights) weights.set(stem, weight / Math.sqrt(squares));
  return weights;
}
