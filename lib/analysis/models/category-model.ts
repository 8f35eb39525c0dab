import { groupBy } from '../../support/collections';
import { range } from '../../support/numbers';
import { count, plural } from '../../support/wording';
import type { Encoders } from '../encoder/encoder';
import { type TermSets, wordSets } from '../text/terms';
import type { ClassifierParameters } from './classifier';
import { crossFit, type Examples, type Fitter, rowsFor } from './cross-fit';
import { type Folds, familyOf } from './folds';
import { DEFAULT_LEARNER, learnerNamed } from './learners';
import type { ClassifierMetrics } from './metrics';
import { groupProducts } from './product-groups';
import { type Resemblance, resemblanceOf, siblingsOf } from './resemblance';
import { lessonOf } from './teaching/lesson';
import { taught } from './teaching/student';
import { examplesOf, spansFolds, type Trained, type TrainingSet } from './training-set';
import { countWords, type WordCounts } from './word-rates';

export interface CategoryModel {
  /** `groups` when the shop has one category, and the classes are groups of like products found in the text. */
  classesAre: 'categories' | 'groups';
  classifier: ClassifierParameters;
  folds: Folds;
  words: WordCounts;
  resemblance: Resemblance;
  /** Pairs of classes that text cannot tell apart. */
  siblings: [number, number][];
  /** `productCounts[fold][class]`: the product families in the sample. */
  productCounts: number[][];
  heldOut: ClassifierMetrics;
  /** Categories under the size floor. */
  leftOut: string[];
}

export interface CategoryOptions {
  /** A count of reviews or, below 1, a share of them. */
  minCategorySize: number;
  categoryLearner?: string;
}

const MIN_REVIEWS = 100;
/** With more, the gain soon fades, and the encoder would take minutes. See docs/methods/models.md. */
export const MAX_TAUGHT_REVIEWS = 5000;
/** Reviews that a product needs before its words can place it in a group. */
const MIN_REVIEWS_TO_GROUP = 3;

/** The teacher is used only for a small sample with categories, and only with the default learner. */
export async function trainCategoryModel(
  set: TrainingSet,
  options: CategoryOptions,
  fitter: Fitter,
  teacher: Encoders | null = null,
): Promise<Trained<CategoryModel>> {
  if (set.reviews.length < MIN_REVIEWS) {
    const found = plural(set.reviews.length, 'review');
    return { model: null, skipped: `It needs ${count(MIN_REVIEWS)} reviews with text, and the input has ${found}.` };
  }
  const { examples: byCategory, leftOut } = categoryExamples(set, options.minCategorySize);
  const classesAre = byCategory.classes.length > 1 ? 'categories' : 'groups';
  // Only groups need the words this early. For categories they are counted while the folds are being fitted.
  const groupWords = classesAre === 'groups' ? wordSets(set.corpus) : null;
  const examples = groupWords ? groupExamples(set, groupWords) : byCategory;
  if (examples.classes.length < 2 || !spansFolds(examples)) {
    return {
      model: null,
      skipped: 'It needs two categories, or eight products of more than one kind with three reviews each.',
    };
  }

  const { categoryLearner = DEFAULT_LEARNER } = options;
  const learner = learnerNamed('category', categoryLearner);
  const needsTeaching =
    classesAre === 'categories' && categoryLearner === DEFAULT_LEARNER && examples.labels.length <= MAX_TAUGHT_REVIEWS;
  const lesson = teacher && needsTeaching ? await lessonOf(set, examples, teacher) : null;
  const rows = lesson?.rows ?? rowsFor(set.corpus, examples, 'subject');
  const fit: Fitter = lesson ? async (problem) => taught((await fitter(problem)).model, problem, lesson) : fitter;
  const fitting = crossFit(examples, { rows, recipe: 'subject', learner, seed: set.seed }, fit);
  const words = countWords(groupWords ?? wordSets(set.corpus), examples);
  const families = examples.reviews.map((review) => familyOf(set.reviews[review]));
  const productCounts = countProducts(examples, families);
  const { classifier, heldOut, probabilities } = await fitting;
  const resemblance = resemblanceOf(examples, families, probabilities);
  const siblings = siblingsOf(resemblance);
  return {
    model: { classesAre, classifier, folds: set.folds, words, resemblance, siblings, productCounts, heldOut, leftOut },
  };
}

export function categoryExamples(set: TrainingSet, floor: number): { examples: Examples; leftOut: string[] } {
  const sizes = groupBy(set.reviews, (review) => review.product_category);
  const least = floor < 1 ? floor * set.reviews.length : floor;
  const isLarge = (category: string | null): boolean => (sizes.get(category)?.length ?? 0) >= least;
  return {
    examples: examplesOf(set, ({ product_category }) => (isLarge(product_category) ? product_category : null)),
    leftOut: [...sizes.keys()].filter((category): category is string => category !== null && !isLarge(category)).sort(),
  };
}

function groupExamples(set: TrainingSet, sets: TermSets): Examples {
  const named = range(set.reviews.length).filter((review) => set.reviews[review].product_id !== null);
  const products = [...groupBy(named, (review) => familyOf(set.reviews[review])).values()].filter(
    (reviews) => reviews.length >= MIN_REVIEWS_TO_GROUP,
  );
  const groupOf = new Map<number, string>();
  groupProducts(sets, products).forEach((group, product) => {
    for (const review of products[product]) groupOf.set(review, `group ${group + 1}`);
  });
  return examplesOf(set, (_, review) => groupOf.get(review) ?? null);
}

function countProducts({ labels, folds, foldCount, classes }: Examples, families: Int32Array): number[][] {
  const seen = Array.from({ length: foldCount }, () => classes.map(() => new Set<number>()));
  for (let i = 0; i < families.length; i++) seen[folds[i]][labels[i]].add(families[i]);
  return seen.map((ofFold) => ofFold.map((ofClass) => ofClass.size));
}
