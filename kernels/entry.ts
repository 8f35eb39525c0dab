/** An entry is one feature of one review: `feature << COUNT_BITS | count`, as in lib/analysis/text/entry-counter.ts. */
export const COUNT_BITS = 4;
export const MAX_COUNT = 15;
