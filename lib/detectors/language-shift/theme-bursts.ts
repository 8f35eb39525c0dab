import { dot } from '../../analysis/encoder/vectors';
import type { Product } from '../../analysis/products/product';
import type { Grievance, ThemeName } from '../../analysis/products/reading';
import type { Voice } from '../../analysis/remarks/voices';
import { chorusesOf } from '../../analysis/remarks/voices';
import { clustersOf } from '../../analysis/themes/clusters';
import { foundThemeId, nameOf, usageOf } from '../../analysis/themes/naming';
import { commonest, distinctBy, highest } from '../../support/collections';
import { hashText } from '../../support/hash';
import { range } from '../../support/numbers';
import { type Burst, type History, MIN_BURST } from './burst';

export interface ThemeBurst extends Burst {
  /** Oldest first, those before the burst too. */
  voices: Voice[];
  /** Null for a cluster that has no name, and so cannot be reported. */
  theme(): ThemeName | null;
}

/** Unlike a word, a theme has stray mentions from the start, and misses some. */
const SIZE = { growth: 2.5, share: 0.03 };
const SHAPE = { nearSeed: 0.42, nearMiddle: 0.47, minMembers: MIN_BURST + 1 };
/** A complaint that is common enough to be reported is among so many clauses drawn at random. */
const MOST_SEEDS = 250;
/** A cluster is known by a theme that has this share of its clauses. */
const SAME_THEME = 0.4;
/** The share of a product's happy reviews that use an everyday word. */
const EVERYDAY = 0.08;

type Subject = Pick<ThemeBurst, 'voices' | 'theme'>;

/** The complaints that have burst among the themes. Each p-value allows for all that were tried. */
export function themeBursts(product: Product, history: History, dated: number): ThemeBurst[] {
  const choruses = chorusesOf(product, range(dated), 'negative');
  return burstsAmong(
    choruses.map(({ theme, voices }) => ({ voices, theme: () => theme })),
    history,
  );
}

/** The same among the product's own clusters of unhappy clauses, which find what no theme has. No date shapes them. */
export function clusterBursts(product: Product, history: History, dated: number): ThemeBurst[] {
  const { reviews, meaning } = product;
  const grievances = meaning.grievances.filter(({ review }) => review < dated);
  if (grievances.length < SHAPE.minMembers) return [];
  const draw = ({ review, clause }: Grievance): number => hashText(reviews[review].review_id, clause);
  const seeds = highest(grievances.keys(), MOST_SEEDS, (i) => draw(grievances[i]));
  const subjects = clustersOf(
    grievances.map(({ vector }) => vector),
    seeds,
    SHAPE,
  ).map(({ middle, members }): Subject => {
    const nearest = distinctBy(members, (i) => grievances[i].review).map((i) => grievances[i]);
    const voices = nearest.map(({ review: at, clause, vector }) => ({
      at,
      review: reviews[at],
      clause,
      score: dot(vector, middle),
    }));
    return { voices: voices.sort((a, b) => a.at - b.at), theme: () => themeOf(product, nearest) };
  });
  return burstsAmong(subjects, history);
}

function burstsAmong(subjects: Subject[], history: History): ThemeBurst[] {
  const tried = subjects.filter(({ voices }) => voices.length >= MIN_BURST);
  return tried.flatMap((subject) => {
    const burst = history.burstOf(
      subject.voices.map(({ at }) => at),
      SIZE,
    );
    return burst ? { ...subject, ...burst, p_value: burst.p_value * tried.length } : [];
  });
}

function themeOf({ meaning, title, reviews, words }: Product, members: Grievance[]): ThemeName | null {
  const tagged = members.flatMap(({ review, clause }) =>
    meaning.readings[review].mentions.filter((it) => it.clause === clause).map(({ theme }) => theme),
  );
  const usual = commonest(tagged.map(({ id }) => id));
  const same = tagged.filter(({ id }) => id === usual);
  if (same.length >= SAME_THEME * members.length) return same[0];
  const usage = usageOf(words, (review) => (reviews[review].star_rating ?? 0) > 3, EVERYDAY);
  const naming = nameOf(
    members.map(({ text }) => ({ text, title })),
    usage,
  );
  return naming && { id: foundThemeId(naming), name: naming.name, about: 'product' };
}
