import type { Encoder } from '../encoder/encoder';
import { addScaled, centred, directionOf, joinRows, meanVector, unit } from '../encoder/geometry';
import { BUILT_IN_THEMES } from './built-in/all';
import { ASIDES, SHOP_REPLIES, VAGUE_COMPLAINTS, VAGUE_PRAISES } from './built-in/generic';
import { NO_TROUBLE, PLAIN_FACTS } from './built-in/near-misses';
import type { Anchors, Theme } from './theme';
import type { Leaning } from './valence';

export interface BuiltIn {
  /** Of the written sentences. Seen from there, they lie as a shop's sentences do from the shop's centre. */
  centre: Float32Array;
  themes: Theme[];
  anchors: Anchors;
  leanings: Leaning[];
}

/** How much a theme's name counts beside the mean of its examples. */
const NAME_WEIGHT = 0.3;

const UNTHEMED: [readonly string[], Leaning['side']][] = [
  [VAGUE_COMPLAINTS, 'complaint'],
  [VAGUE_PRAISES, 'praise'],
  [ASIDES, null],
  [SHOP_REPLIES, null],
  [NO_TROUBLE, 'praise'],
  [PLAIN_FACTS, null],
];

export const WRITTEN_SENTENCES: readonly string[] = [
  ...BUILT_IN_THEMES.flatMap(({ name, examples }) => [name, ...examples]),
  ...UNTHEMED.flatMap(([sentences]) => sentences),
];

export async function placeBuiltIn(encoder: Encoder): Promise<BuiltIn> {
  const vectors = new Map((await encoder.encode(WRITTEN_SENTENCES)).map((vector, i) => [WRITTEN_SENTENCES[i], vector]));
  const raw = (sentences: readonly string[]): Float32Array[] => sentences.map((it) => vectors.get(it) as Float32Array);
  const halves = [BUILT_IN_THEMES.flatMap(({ examples }) => examples), UNTHEMED.flatMap(([sentences]) => sentences)];
  const centre = meanVector(halves.map((sentences) => meanVector(raw(sentences))));
  const placed = (sentences: readonly string[]): Float32Array[] =>
    raw(sentences).map((vector) => centred(vector, centre));

  const groups = [...BUILT_IN_THEMES.map(({ examples, side }) => [examples, side] as const), ...UNTHEMED];
  return {
    centre,
    themes: BUILT_IN_THEMES.map(({ examples, ...theme }) => ({
      ...theme,
      source: 'built-in',
      examples: examples.map((text) => ({ text })),
      vectors: joinRows(placed(examples)),
      middles: unit(addScaled(directionOf(placed(examples)), placed([theme.name])[0], NAME_WEIGHT)),
      bias: 0,
    })),
    anchors: {
      vague: joinRows(placed([...VAGUE_COMPLAINTS, ...VAGUE_PRAISES, ...ASIDES])),
      replies: joinRows(placed(SHOP_REPLIES)),
    },
    leanings: groups.flatMap(([sentences, side]) => placed(sentences).map((vector) => ({ vector, side }))),
  };
}
