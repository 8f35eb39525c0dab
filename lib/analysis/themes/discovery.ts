import { distinctBy } from '../../support/collections';
import { indexOfHighest, meanOf, range } from '../../support/numbers';
import { joinRows, splitRows } from '../encoder/geometry';
import { dot } from '../encoder/vectors';
import { corpusOfTexts } from '../text/corpus';
import { wordSets } from '../text/terms';
import { type Cluster, clustersOf } from './clusters';
import type { Titled } from './naming';
import { foundThemeId, nameOf, usageOf } from './naming';
import type { Verdict } from './tagger';
import type { Anchors, Theme } from './theme';

/** A clause of the sample, as the built-in themes alone see it. */
export interface Specimen extends Titled {
  review_id: string;
  vector: Float32Array;
  verdict: Verdict;
}

/** What is handed on of a discovered theme, so that it keeps its id when the models are trained again. */
export interface KnownTheme extends Pick<Theme, 'id' | 'name'> {
  middle: number[];
}

const SHAPE = { nearSeed: 0.55, nearMiddle: 0.55, minMembers: 6 };
const MIN_NEW_MEMBERS = 9;
const MOST_SEEDS = 1500;
const MOST_THEMES = 60;
const EXAMPLES = 12;
/** Log odds of a complaint that a clause needs to be clustered, and that a cluster's clauses need on average. */
const UNHAPPY = { each: -0.5, mean: 0.6 };
/** A cluster is a way of putting a built-in theme that has this share of its clauses, and this cosine with it. */
const SAME_THEME = { share: 0.4, cosine: 0.42 };
/** A theme made of a shop's own words is near many of its clauses, so it needs more evidence than a built-in one. */
const BIAS = -0.17;
/** Of happy clauses, that use an everyday word; and of a new theme's, that must have its subject. */
const EVERYDAY = 0.007;
const SUBJECT_SHARE = 0.4;
/** A cluster says nothing new if it is this near a vague sentence or a built-in complaint. */
const NEW_BELOW = { vague: 0.42, builtIn: 0.52 };
/** The cosine at which a cluster is a known theme again, and at which two clusters are one theme. */
const SAME_MIDDLE = 0.7;

/**
 * Finds the complaints that recur in a shop. One that a built-in theme mostly covers becomes another middle of that
 * theme, and any other a theme of its own.
 */
export function withDiscoveries(
  builtIn: Theme[],
  { vague }: Anchors,
  sample: Specimen[],
  known: KnownTheme[],
): Theme[] {
  const distinct = distinctBy(sample, ({ text }) => text.toLowerCase());
  const unhappy = distinct.filter(({ verdict }) => verdict.valence.complaint > UNHAPPY.each && !verdict.isVague);
  const clusters = clustersOf(
    unhappy.map(({ vector }) => vector),
    range(Math.min(MOST_SEEDS, unhappy.length)),
    SHAPE,
  );
  const words = wordSets(corpusOfTexts(distinct.map(({ text }) => text)));
  const usage = usageOf(words, (i) => distinct[i].verdict.valence.praise > 0, EVERYDAY);
  const themes = builtIn.map((theme) => ({ ...theme }));
  const widen = (theme: Theme, { middle }: Cluster): void => {
    theme.middles = joinRows([...splitRows(theme.middles, middle.length), middle]);
  };

  for (const cluster of clusters) {
    const members = cluster.members.map((i) => unhappy[i]);
    if (new Set(members.map((it) => it.review_id)).size < SHAPE.minMembers) continue;
    if (Number(meanOf(members.map(({ verdict }) => verdict.valence.complaint))) < UNHAPPY.mean) continue;
    const votes = builtIn.map(({ id }) => members.filter(({ verdict }) => verdict.tags[0]?.theme.id === id).length);
    const favourite = indexOfHighest(votes);
    if (
      votes[favourite] >= SAME_THEME.share * members.length &&
      dot(cluster.middle, builtIn[favourite].middles) >= SAME_THEME.cosine
    ) {
      widen(themes[favourite], cluster);
      continue;
    }
    const nearest = (vectors: Float32Array[]): number => Math.max(...vectors.map((it) => dot(cluster.middle, it)));
    const isCovered =
      nearest(splitRows(vague, cluster.middle.length)) >= NEW_BELOW.vague ||
      nearest(builtIn.flatMap(({ side, middles }) => (side === 'complaint' ? [middles] : []))) >= NEW_BELOW.builtIn;
    if (isCovered || members.length < MIN_NEW_MEMBERS) continue;
    const naming = nameOf(members, usage);
    if (!naming || naming.share < SUBJECT_SHARE) continue;
    const isNear = (middle: ArrayLike<number>): boolean => dot(cluster.middle, middle) >= SAME_MIDDLE;
    const { id, name } = known.find(({ middle }) => isNear(middle)) ?? { id: foundThemeId(naming), name: naming.name };
    const twin = themes.find(
      (theme) => theme.id === id || theme.name === name || (theme.side === 'complaint' && isNear(theme.middles)),
    );
    const shown = members.slice(0, EXAMPLES);
    if (twin) widen(twin, cluster);
    else if (themes.length < builtIn.length + MOST_THEMES) {
      themes.push({
        id,
        name,
        about: 'product',
        source: 'discovered',
        side: 'complaint',
        examples: shown.map(({ text, review_id }) => ({ text, review_id })),
        vectors: joinRows(shown.map(({ vector }) => vector)),
        middles: cluster.middle,
        bias: BIAS,
      });
    }
  }
  return themes;
}

/** A direction from one centre is about as good from the next, which is of mostly the same reviews. */
export function knownThemesOf({ themes, centre }: { themes: Theme[]; centre: Float32Array }): KnownTheme[] {
  return themes
    .filter(({ source }) => source === 'discovered')
    .map(({ id, name, middles }) => ({ id, name, middle: Array.from(middles.subarray(0, centre.length)) }));
}
