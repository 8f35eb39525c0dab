import type { CategoryModel } from '../analysis/models/category-model';
import { Classifier } from '../analysis/models/classifier';
import { foldFinder, type ProductKeys } from '../analysis/models/folds';
import { WordRates } from '../analysis/models/word-rates';
import type { Product } from '../analysis/products/product';
import { groupBy } from '../support/collections';
import { IntIndex } from '../support/int-index';
import { indexOfHighest, sum } from '../support/numbers';

/** What a model that never trained on a product makes of its reviews. */
export interface Opinion {
  fold: number;
  /** By review, the probability of each class. */
  probabilities: Float32Array[];
  /** The same, summed over the reviews. */
  totals: Float64Array;
  /** The class of the listed category; -1 where the model has not learned it. */
  listed: number;
  /** That class, or else the one that the reviews point to. */
  home: number;
  rates: WordRates;
}

/** Other products of a category that a model must have seen before it is trusted to know that category. */
const MIN_PRODUCTS_SEEN = 3;

/** The category model, as the filing detectors use it: always out of fold. */
export class CategoryJudge {
  readonly classes: string[];
  /** Of the sample's reviews, by class. */
  readonly shares: number[];
  readonly classifier: Classifier;
  private readonly foldOf: (review: ProductKeys) => number;
  private readonly wordIndex: IntIndex;
  private readonly rates: WordRates[] = [];
  private readonly siblingPairs: Set<number>;

  constructor(readonly model: CategoryModel) {
    this.classifier = new Classifier(model.classifier);
    this.classes = model.classifier.classes;
    this.shares = model.classifier.calibration.logShares.map(Math.exp);
    this.foldOf = foldFinder(model.folds);
    this.wordIndex = IntIndex.of(model.words.words);
    const { length } = this.classes;
    this.siblingPairs = new Set(model.siblings.flatMap(([a, b]) => [a * length + b, b * length + a]));
  }

  get knowsCategories(): boolean {
    return this.model.classesAre === 'categories';
  }

  /** A fold's products are judged together, while its weights are in the processor's cache. */
  opinionsOn(products: readonly Product[]): Opinion[] {
    const opinions = new Array<Opinion>(products.length);
    for (const [fold, members] of groupBy(products.keys(), (i) => this.foldOf(products[i].reviews[0]))) {
      for (const i of members) opinions[i] = this.opinionOn(products[i], fold);
    }
    return opinions;
  }

  private opinionOn(product: Product, fold: number): Opinion {
    const listed = this.knowsCategories ? this.classes.indexOf(product.category ?? '') : -1;
    const known = listed >= 0 && this.hasSeen(listed, fold) ? listed : -1;
    const probabilities = product.noted(
      (note) => (note.fold === fold && note.probabilities) || undefined,
      (corpus) => this.classifier.probabilities(corpus, fold),
    );
    const totals = new Float64Array(this.classes.length);
    for (const of of probabilities) for (let c = 0; c < totals.length; c++) totals[c] += of[c];
    this.rates[fold] ??= new WordRates(this.model.words, fold, this.wordIndex);
    const home = known >= 0 ? known : indexOfHighest(totals);
    return { fold, probabilities, totals, listed: known, home, rates: this.rates[fold] };
  }

  /** Whether two classes are the same, or ones that text cannot tell apart. */
  areAlike(a: number, b: number): boolean {
    return a === b || this.siblingPairs.has(a * this.classes.length + b);
  }

  private hasSeen(label: number, fold: number): boolean {
    const { productCounts } = this.model;
    return sum(productCounts.map((counts) => counts[label])) - productCounts[fold][label] >= MIN_PRODUCTS_SEEN;
  }
}
