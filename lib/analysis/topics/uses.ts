import { IntIndex } from '../../support/int-index';
import { IntList } from '../../support/int-list';
import type { Corpus } from '../text/corpus';
import { stemHash } from '../text/lexicon';
import { classOf, WordClass } from '../text/word-classes';

export interface TermVisitor {
  /** Told of a term by its hash, and of where it stands: from one token up to another. */
  visit(hash: number, from: number, to: number): void;
}

export interface TermReader {
  readonly corpus: Corpus;
  /** Finds the terms among the tokens from `start` up to `end`. */
  read(start: number, end: number, visitor: TermVisitor): void;
}

/** Tokens of one review that are read. What follows adds little and would only cost time. */
const MAX_TOKENS = 400;

/** The words that can tell one topic from another, by their stems. */
export class WordReader implements TermReader {
  private readonly stems: Int32Array;
  private readonly classes: Int32Array;

  constructor(readonly corpus: Corpus) {
    this.stems = corpus.lexicon.column(stemHash);
    this.classes = corpus.lexicon.column(classOf);
  }

  read(start: number, end: number, visitor: TermVisitor): void {
    const { stems, classes } = this;
    const { tokens } = this.corpus;
    for (let at = start; at < end; at++) {
      if (classes[tokens[at]] >= WordClass.Plain) visitor.visit(stems[tokens[at]], at, at + 1);
    }
  }
}

/** A review's first use of a term. */
export interface Use {
  review: number;
  from: number;
  to: number;
}

/** Which of some reviews use each term. Terms are numbered from 0 in order of first use. */
export class Uses implements TermVisitor {
  readonly corpus: Corpus;
  readonly index = new IntIndex();
  /** By term: how many reviews use it. */
  readonly counts: Int32Array;
  /** The term of every use. Those of the `i`th review given run from `starts[i]` up to `starts[i + 1]`. */
  readonly terms: Int32Array;
  readonly starts: Int32Array;
  private readonly termList = new IntList();
  /** By term, its latest use; and by use, four numbers: the term's use before it, then review, from and to. */
  private readonly latest = new IntList();
  private readonly chain = new IntList(4096);
  /** How many of the reviews have been read. */
  private done = 0;

  constructor(
    reader: TermReader,
    readonly reviews: Int32Array,
  ) {
    this.corpus = reader.corpus;
    this.starts = new Int32Array(reviews.length + 1);
    const { starts } = this.corpus;
    for (const review of reviews) {
      reader.read(starts[review], Math.min(starts[review + 1], starts[review] + MAX_TOKENS), this);
      this.starts[++this.done] = this.termList.length;
    }
    this.terms = this.termList.view();
    this.counts = new Int32Array(this.index.size);
    for (let use = 0; use < this.terms.length; use++) this.counts[this.terms[use]]++;
  }

  visit(hash: number, from: number, to: number): void {
    const { latest, chain, termList } = this;
    const term = this.index.add(hash);
    if (term === latest.length) latest.push(-1);
    else if (latest.items[term] >= this.starts[this.done]) return;
    chain.push(latest.items[term]);
    chain.push(this.reviews[this.done]);
    chain.push(from);
    chain.push(to);
    latest.items[term] = termList.length;
    termList.push(term);
  }

  /** The terms that at least so many reviews use, commonest first. */
  common(least: number): number[] {
    const { counts } = this;
    const terms: number[] = [];
    for (let term = 0; term < counts.length; term++) if (counts[term] >= least) terms.push(term);
    return terms.sort((a, b) => counts[b] - counts[a]);
  }

  /** How many of these reviews use the term that `other` knows by that number. */
  countOf(other: Uses, term: number): number {
    return this.counts[this.index.find(other.index.keys.items[term])] ?? 0;
  }

  /** The uses of a term, the last review's first. */
  of(term: number, most = Number.POSITIVE_INFINITY): Use[] {
    const { items } = this.chain;
    const uses: Use[] = [];
    for (let use = this.latest.items[term]; use >= 0 && uses.length < most; use = items[4 * use]) {
      uses.push({ review: items[4 * use + 1], from: items[4 * use + 2], to: items[4 * use + 3] });
    }
    return uses;
  }
}
