import type { Documents } from './documents';

/**
 * Normalized pointwise mutual information, from the shares of documents that have both of two words and each of them:
 * -1 when they never meet, 0 when they meet by chance and 1 when they always do.
 */
export function npmi(both: number, one: number, other: number): number {
  if (both === 0) return -1;
  return both === 1 ? 1 : Math.log(both / one / other) / -Math.log(both);
}

/** The mean NPMI of all pairs of the words, of which there are at most 31. */
export function coherence({ words, starts, vocabulary }: Documents, topWords: readonly number[]): number {
  const size = topWords.length;
  const bits = new Int32Array(vocabulary);
  topWords.forEach((word, i) => {
    bits[word] = 1 << i;
  });
  const documents = starts.length - 1;
  const documentsByWords = new Map<number, number>();
  for (let document = 0; document < documents; document++) {
    let present = 0;
    for (let at = starts[document]; at < starts[document + 1]; at++) present |= bits[words[at]];
    if (present !== 0) documentsByWords.set(present, (documentsByWords.get(present) ?? 0) + 1);
  }
  const shareWith = (wanted: number): number => {
    let found = 0;
    for (const [present, count] of documentsByWords) if ((present & wanted) === wanted) found += count;
    return found / documents;
  };

  let total = 0;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      total += npmi(shareWith((1 << i) | (1 << j)), shareWith(1 << i), shareWith(1 << j));
    }
  }
  return size < 2 ? 0 : total / ((size * (size - 1)) / 2);
}
