import { groupBy, highest } from '../../support/collections';
import { range, sumBy } from '../../support/numbers';
import { seededRandom, shuffle } from '../../support/random';
import type { Encoders } from '../encoder/encoder';
import { addScaled, centred, joinRows } from '../encoder/geometry';
import type { Quote } from '../products/quote';
import { clauseQuote } from '../remarks/voices';
import type { ClauseSet } from '../themes/clause-set';
import { clauseSetOf } from '../themes/clause-set';
import type { Specimen } from '../themes/discovery';
import { withDiscoveries } from '../themes/discovery';
import { placeBuiltIn } from '../themes/place-built-in';
import { Tagger } from '../themes/tagger';
import type { Anchors, Theme } from '../themes/theme';
import type { Heads, Leaning } from '../themes/valence';
import { fitHeads } from '../themes/valence';
import { trainUrgentModel, type UrgentModel } from '../urgent/urgent-model';
import type { MeaningLesson, SampledReview } from './lesson';
import { sampleOf } from './sample';
import { fitScreen, type ScreenModel } from './screen';

/** All that reads a shop's reviews for their meaning, beside the encoder that it was made with. */
export interface MeaningModel {
  /** The mean of the shop's clauses. Every other vector is a direction from it. */
  centre: Float32Array;
  themes: Theme[];
  anchors: Anchors;
  heads: Heads;
  urgent: UrgentModel;
  /** Some of the shop's clauses, end to end, among which the user's themes are placed. */
  clauses: Float32Array;
  /** For a category whose products are too small to have remarks of their own to quote. */
  quotes: { theme_id: string; category: string | null; quote: Quote }[];
  /** Null where the budget covers every clause. */
  screen: ScreenModel | null;
}

/** In a shop of few clauses, the centre leans on that of the written ones, which counts as so many. */
const WRITTEN_CENTRE = 40;
const QUOTES = 2;
const KEPT_CLAUSES = 2500;
/** How far a theme's share of the shop's mentions moves its bias: by the log of it, within limits. */
const BIAS = { slope: 0.04, least: -0.07, most: 0.05, pseudoMentions: 1 };

export async function trainMeaningModel(lesson: MeaningLesson, encoders: Encoders): Promise<MeaningModel> {
  const builtIn = await placeBuiltIn(encoders.fixed);
  const urgent = await trainUrgentModel(encoders.fixed);
  const { reviews, typical } = sampleOf(lesson);
  const set = clauseSetOf(reviews, lesson.tone);
  const raw = await encoders.reviews.encode(set.texts);
  const usual = raw.slice(0, set.starts[typical]);
  const share = usual.length / (usual.length + WRITTEN_CENTRE);
  const centre = usual.reduce(
    (sum, vector) => addScaled(sum, vector, share / usual.length),
    builtIn.centre.map((cell) => cell * (1 - share)),
  );
  const vectors = raw.map((vector) => centred(vector, centre));
  const { anchors } = builtIn;
  const heads = fitHeads(builtIn.leanings, leaningsByStars(set, vectors));

  const specimensBy = (themes: Theme[]): Specimen[] => {
    const tagger = new Tagger(themes, anchors, heads);
    return reviews.flatMap(({ review_id, product_title: title }, review) =>
      set.texts.slice(set.starts[review], set.starts[review + 1]).map((text, i) => {
        const [at, vector] = [set.starts[review] + i, vectors[set.starts[review] + i]];
        return { text, title, review_id, vector, verdict: tagger.judge(set, at, tagger.profileOf(vector), vector) };
      }),
    );
  };
  let themes = withBiases(builtIn.themes, specimensBy(builtIn.themes));
  if (lesson.discovers) {
    themes = withDiscoveries(themes, anchors, shuffle(specimensBy(themes), seededRandom(lesson.seed)), lesson.known);
  }
  const model = {
    centre,
    themes,
    anchors,
    heads,
    urgent,
    quotes: quotesOf(reviews, specimensBy(themes)),
    clauses: joinRows(vectors.slice(0, Math.min(usual.length, KEPT_CLAUSES))),
  };
  return { ...model, screen: await fitScreen(model, lesson, { set, vectors }, encoders) };
}

const MOST_BY_STARS = 4000;

function leaningsByStars({ stars }: ClauseSet, vectors: Float32Array[]): Leaning[] {
  const told = shuffle(range(stars.length), seededRandom(1)).filter((i) => stars[i] < 0 || stars[i] === 2);
  return Array.from(told.slice(0, MOST_BY_STARS), (i) => ({
    vector: vectors[i],
    side: stars[i] < 0 ? 'complaint' : 'praise',
  }));
}

function quotesOf(reviews: SampledReview[], specimens: Specimen[]): MeaningModel['quotes'] {
  const byId = new Map(reviews.map((review) => [review.review_id, review]));
  const tagged = specimens.flatMap(({ text, review_id, verdict: { tags } }) =>
    tags.map(({ theme, score }) => ({ theme_id: theme.id, score, text, review: byId.get(review_id) as SampledReview })),
  );
  return [...groupBy(tagged, (it) => `${it.theme_id} ${it.review.product_category}`).values()]
    .flatMap((alike) => highest(alike, QUOTES, ({ score }) => score))
    .map((it) => ({ theme_id: it.theme_id, category: it.review.product_category, quote: clauseQuote(it) }));
}

function withBiases(themes: Theme[], specimens: Specimen[]): Theme[] {
  const tagged = groupBy(specimens, ({ verdict }) => verdict.tags[0]?.theme.id);
  const mentions = ({ id }: Theme): number => (tagged.get(id)?.length ?? 0) + BIAS.pseudoMentions;
  return themes.map((theme) => {
    const peers = themes.filter(({ side }) => side === theme.side);
    const bias = BIAS.slope * Math.log((mentions(theme) * peers.length) / sumBy(peers, mentions));
    return { ...theme, bias: Math.min(BIAS.most, Math.max(BIAS.least, bias)) };
  });
}
