import { highest } from '../../support/collections';
import { range, sum } from '../../support/numbers';
import { npmi } from './coherence';
import type { Documents } from './documents';

const CANDIDATES = 400;
const GROUP_SIZE = 10;
/** How much closeness to an earlier group counts against a word, beside closeness to its own. */
const CLAIM_WEIGHT = 2;

/**
 * Groups of common words that keep company with each other and not with earlier groups. Topics started from them
 * reach a good solution more surely than from a random start, which often leaves two subjects in one topic.
 * Gives by word its group, or -1.
 */
export function seedGroups(documents: Documents, groups: number): Int32Array {
  const uses = new Int32Array(documents.vocabulary);
  for (const word of documents.words) uses[word]++;
  const candidates = highest(range(uses.length), CANDIDATES, (word) => uses[word]);
  const closeness = closenessOf(documents, candidates);
  const all = Array.from(candidates.keys());
  const neighbours = all.map((one) => highest(all, GROUP_SIZE, (other) => closeness(one, other)));
  const tightness = neighbours.map((group, one) => sum(group.map((other) => closeness(one, other))));

  const groupOf = new Int32Array(uses.length).fill(-1);
  /** By candidate, its mean closeness to the group that it is closest to. */
  const claimed = new Float64Array(candidates.length);
  for (let group = 0; group < groups; group++) {
    const promise = (one: number): number =>
      tightness[one] - CLAIM_WEIGHT * sum(neighbours[one].map((other) => claimed[other]));
    const members = neighbours[highest(all, 1, promise)[0]];
    for (const member of members) if (groupOf[candidates[member]] < 0) groupOf[candidates[member]] = group;
    for (const one of all) {
      claimed[one] = Math.max(claimed[one], sum(members.map((member) => closeness(one, member))) / members.length);
    }
  }
  return groupOf;
}

/** The NPMI of two candidates, by their places in the list. */
function closenessOf({ words, starts, vocabulary }: Documents, candidates: number[]): (a: number, b: number) => number {
  const size = candidates.length;
  const placeOf = new Int32Array(vocabulary).fill(-1);
  candidates.forEach((word, place) => {
    placeOf[word] = place;
  });
  const together = new Int32Array(size * size);
  const lastDocument = new Int32Array(size).fill(-1);
  const present = new Int32Array(size);
  const documents = starts.length - 1;
  for (let document = 0; document < documents; document++) {
    let count = 0;
    for (let at = starts[document]; at < starts[document + 1]; at++) {
      const place = placeOf[words[at]];
      if (place < 0 || lastDocument[place] === document) continue;
      lastDocument[place] = document;
      present[count++] = place;
    }
    for (let i = 0; i < count; i++) for (let j = 0; j < count; j++) together[present[i] * size + present[j]]++;
  }
  const share = (a: number, b: number): number => together[a * size + b] / documents;
  return (a, b) => npmi(share(a, b), share(a, a), share(b, b));
}
