import { hashPair } from '../../support/hash';
import { IntIndex } from '../../support/int-index';
import { Scratch } from '../../support/scratch';
import type { Corpus } from './corpus';
import { stemHash, TokenKind } from './lexicon';
import { NEGATIONS } from './stop-words';

/** Which distinct terms each review of a corpus uses. Terms are numbered from 0 in order of first use. */
export interface TermSets {
  /** From a term's hash to its number; `index.keys` goes back. */
  index: IntIndex;
  /** Review `i` uses `terms[starts[i]]` up to `terms[starts[i + 1]]`. */
  terms: Int32Array;
  starts: Int32Array;
  /** In step with `terms`: where in the corpus the review first uses the term. */
  positions: Int32Array;
  /** By term: how many reviews use it. */
  reviewCounts: Int32Array;
}

const EXPECTED_TERMS = 16_000;

/** Every use of a term, in order: its hash and its position. Those of review `i` end at `starts[i + 1]`. */
interface TermUses {
  hashes: Int32Array;
  positions: Int32Array;
  starts: Int32Array;
}

const scratch = { hashes: new Scratch(), positions: new Scratch(), counts: new Scratch(), lastReviews: new Scratch() };

function roomForUses({ tokens, size }: Corpus): TermUses {
  const [hashes, positions] = [scratch.hashes.take(tokens.length), scratch.positions.take(tokens.length)];
  return { hashes, positions, starts: new Int32Array(size + 1) };
}

/** The stems of content words. */
export function wordSets(corpus: Corpus): TermSets {
  const { lexicon, tokens, size } = corpus;
  const stems = lexicon.column(stemHash);
  const kinds = lexicon.kinds.items;
  const uses = roomForUses(corpus);
  const { hashes, positions, starts } = uses;
  for (let review = 0, use = 0; review < size; review++) {
    for (let at = corpus.starts[review], end = corpus.starts[review + 1]; at < end; at++) {
      const token = tokens[at];
      const isWord = +(kinds[token] === TokenKind.Content);
      hashes[use] = stems[token];
      positions[use] = at;
      use += isWord;
    }
    starts[review + 1] = use;
  }
  return termSets(uses);
}

export const isNegation = (word: string): number => Number(NEGATIONS.has(word));

/**
 * A content word after another, or after a negation: "stopped working", "won't charge". Most of those with fewer than
 * `leastUses` are left out.
 */
export function phraseSets(corpus: Corpus, leastUses: number): TermSets {
  const { lexicon, tokens, size } = corpus;
  const stems = lexicon.column(stemHash);
  const negations = lexicon.column(isNegation);
  const kinds = lexicon.kinds.items;
  const uses = roomForUses(corpus);
  const { hashes, positions, starts } = uses;
  let use = 0;
  for (let review = 0; review < size; review++) {
    for (let at = corpus.starts[review], end = corpus.starts[review + 1], opens = 0; at < end; at++) {
      const token = tokens[at];
      const isWord = +(kinds[token] === TokenKind.Content);
      const isPhrase = opens & isWord;
      opens = isWord | negations[token];
      positions[use] = at - 1;
      use += isPhrase;
    }
    starts[review + 1] = use;
  }
  for (let i = 0; i < use; i++) hashes[i] = hashPair(stems[tokens[positions[i]]], stems[tokens[positions[i] + 1]]);
  dropRare(uses, leastUses);
  return termSets(uses);
}

/** Counts by the top bits of the hash, which is quicker than an index and never counts too few. */
function dropRare({ hashes, positions, starts }: TermUses, leastUses: number): void {
  const uses = starts[starts.length - 1];
  const shift = Math.clz32(uses | 1);
  const counts = scratch.counts.zeroed(2 ** (32 - shift));
  for (let use = 0; use < uses; use++) counts[hashes[use] >>> shift]++;
  for (let review = 1, use = 0, kept = 0; review < starts.length; review++) {
    for (const end = starts[review]; use < end; use++) {
      if (counts[hashes[use] >>> shift] < leastUses) continue;
      hashes[kept] = hashes[use];
      positions[kept++] = positions[use];
    }
    starts[review] = kept;
  }
}

/** Keeps each review's first use of a term. The lists are compacted in place, since no more is written than was read. */
function termSets({ hashes, positions, starts }: TermUses): TermSets {
  const uses = starts[starts.length - 1];
  const index = new IntIndex(Math.min(uses >>> 1, EXPECTED_TERMS));
  const terms = hashes;
  for (let use = 0; use < uses; use++) terms[use] = index.add(hashes[use]);

  const reviewCounts = new Int32Array(index.size);
  const lastReviews = scratch.lastReviews.zeroed(index.size);
  let kept = 0;
  for (let review = 1, use = 0; review < starts.length; review++) {
    for (const end = starts[review]; use < end; use++) {
      const term = terms[use];
      const position = positions[use];
      const isFirstUse = +(lastReviews[term] !== review);
      reviewCounts[term] += isFirstUse;
      lastReviews[term] = review;
      terms[kept] = term;
      positions[kept] = position;
      kept += isFirstUse;
    }
    starts[review] = kept;
  }
  return { index, terms: terms.slice(0, kept), starts, positions: positions.slice(0, kept), reviewCounts };
}

/** The words of `length` tokens from a position, with the apostrophe of a negation put back. */
export function spellingAt({ lexicon, tokens }: Corpus, at: number, length = 1): string {
  return Array.from(tokens.subarray(at, at + length), (token) => {
    const word = lexicon.words[token];
    return NEGATIONS.has(word) ? word.replace(/nt$/, "n't") : word;
  }).join(' ');
}
