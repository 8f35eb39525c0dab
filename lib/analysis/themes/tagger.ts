import { rounded } from '../../support/numbers';
import { splitRows } from '../encoder/geometry';
import { highestIn, VectorTable } from '../encoder/vector-table';
import type { Sentiment } from '../products/reading';
import type { ClauseSet } from './clause-set';
import { SharedWords } from './shared-words';
import type { Anchors, Theme } from './theme';
import type { Heads, Valence } from './valence';
import { valenceOf } from './valence';

export interface Tag {
  theme: Theme;
  score: number;
  sentiment: Sentiment;
}

/** What one clause is. */
export interface Verdict {
  valence: Valence;
  /** At most one built-in or discovered theme, and one of the user's own. */
  tags: Tag[];
  /** The cosine with the nearest reply of a shop. */
  reply: number;
  /** That with the nearest complaint, raised for one that the shop seldom hears and lowered for a common one. */
  surprise: number;
  /** Whether it names no cause. */
  isVague: boolean;
}

// A clause's nearness to a theme is a sum of cosines. The weights and cuts were chosen on model-labelled clauses; see docs/methods/themes.md.
const WEIGHTS = { middle: 0.6, example: 0.4, words: 0.6, ownWords: 0.2, valence: 0.05, vague: 0.3, rarity: 1.5 };
const CUTS = { complaint: 0.46, praise: 0.44, vague: 0.35 };
/** Only so many of the themes with the nearest middles are looked at closely, and none under this cosine. */
const SHORT_LIST = { themes: 4, cosine: 0.2 };
/** What examples and words seldom add more than, to the cosine with a theme's middle. */
const MOST_FROM_A_CLOSER_LOOK = 0.22;
/** Log odds past which more certainty of a complaint or a praise adds nothing. */
const SURE = 1.5;
/** A clause's cosine with the nearest vague sentence is about this by chance. */
const VAGUE_BY_CHANCE = 0.2;

/** Gives clauses their themes. It sees a clause as its profile: its cosines with each row of `table`. */
export class Tagger {
  private readonly table: VectorTable;
  private readonly words: SharedWords;
  private readonly examples: VectorTable;
  private readonly exampleStarts: number[];
  /** Where in a profile each theme's middles start; then the vague anchors, the replies, and the heads. */
  private readonly starts: number[];
  private readonly cosines: Float32Array;

  constructor(
    readonly themes: readonly Theme[],
    anchors: Anchors,
    private readonly heads: Heads,
  ) {
    const width = heads.praise.length - 1;
    const groups = [...themes.map(({ middles }) => middles), anchors.vague, anchors.replies].map((all) =>
      splitRows(all, width),
    );
    this.starts = startsOf(groups);
    this.table = new VectorTable([
      ...groups.flat(),
      heads.complaint.subarray(0, width),
      heads.praise.subarray(0, width),
    ]);
    this.words = new SharedWords(themes);
    const examples = themes.map(({ vectors }) => splitRows(vectors, width));
    this.examples = new VectorTable(examples.flat(), width);
    this.exampleStarts = startsOf(examples);
    this.cosines = new Float32Array(groups.length);
  }

  /** Valid until the next call. */
  profileOf(vector: Float32Array): Float32Array {
    return this.table.dots(vector);
  }

  /** Without the clause's `vector`, the profile is the student's guess. */
  judge(set: ClauseSet, clause: number, profile: Float32Array, vector?: Float32Array): Verdict {
    const { themes, starts, cosines, heads, examples, exampleStarts } = this;
    for (let i = 0; i < cosines.length; i++) cosines[i] = highestIn(profile, starts[i], starts[i + 1]);
    const [vague, reply] = [cosines[themes.length], cosines[themes.length + 1]];
    const [at, intercept] = [starts[cosines.length], heads.praise.length - 1];
    const valence = valenceOf(
      profile[at] + heads.complaint[intercept],
      profile[at + 1] + heads.praise[intercept],
      set.stars[clause],
      set.tones[clause],
    );

    const side = valence.praise > 0 ? 'praise' : 'complaint';
    const least = Math.max(SHORT_LIST.cosine, vague - 0.1, reply);
    const hopeless = CUTS[side] - WEIGHTS.valence * Math.min(SURE, valence[side]) - MOST_FROM_A_CLOSER_LOOK;
    const listed: number[] = [];
    const own: number[] = [];
    let surprise = 0;
    let ofProduct = 0;
    let ofShop = 0;
    for (let i = 0; i < themes.length; i++) {
      const cosine = cosines[i];
      if (cosine < SHORT_LIST.cosine / 2) continue;
      const theme = themes[i];
      if (theme.side === null) own.push(i);
      else if (theme.about === 'product') ofProduct = Math.max(ofProduct, cosine);
      else ofShop = Math.max(ofShop, cosine);
      if (theme.side === 'complaint' && theme.source === 'built-in')
        surprise = Math.max(surprise, cosine - WEIGHTS.rarity * theme.bias);
      if (theme.side === side && cosine >= least && cosine + theme.bias >= hopeless) listed.push(i);
    }
    const tags: Tag[] = [];
    if (listed.length + own.length > 0) {
      const words = this.words.wordingOf(set.corpus, clause);
      const likeliest = (i: number): number => cosines[i] + themes[i].bias;
      const nearness = (i: number): number =>
        WEIGHTS.middle * cosines[i] +
        WEIGHTS.example * (vector ? examples.nearest(vector, exampleStarts[i], exampleStarts[i + 1]) : cosines[i]) +
        WEIGHTS.words * this.words.cosine(words, i) +
        WEIGHTS.valence * Math.min(SURE, valence[side]);
      const shortList = listed.sort((a, b) => likeliest(b) - likeliest(a)).slice(0, SHORT_LIST.themes);
      this.tagBest(tags, shortList, nearness, CUTS[side], side === 'praise' ? 'positive' : 'negative');
      const ownNearness = (i: number): number =>
        cosines[i] +
        WEIGHTS.ownWords * this.words.cosine(words, i) -
        WEIGHTS.vague * Math.max(0, vague - VAGUE_BY_CHANCE);
      this.tagBest(tags, own, ownNearness, 0, sentimentOf(valence));
    }
    const isVague = Math.max(vague, reply) >= Math.max(CUTS.vague, ofProduct, ofShop);
    return { valence, tags, reply, surprise, isVague };
  }

  private tagBest(
    tags: Tag[],
    among: number[],
    nearness: (theme: number) => number,
    cut: number,
    sentiment: Sentiment,
  ): void {
    let best: { theme: Theme; score: number } | undefined;
    for (const i of among) {
      const [theme, score] = [this.themes[i], nearness(i)];
      if (score + theme.bias >= (best ? best.score + best.theme.bias : cut)) best = { theme, score };
    }
    if (best) tags.push({ theme: best.theme, score: rounded(Math.min(1, best.score)), sentiment });
  }
}

/** Where each group starts when they lie end to end, and where the last ends. */
function startsOf(groups: Float32Array[][]): number[] {
  const starts = [0];
  for (const { length } of groups) starts.push(starts[starts.length - 1] + length);
  return starts;
}

function sentimentOf({ complaint, praise }: Valence): Sentiment {
  if (praise > 0) return 'positive';
  return complaint > -0.5 ? 'negative' : 'neutral';
}
