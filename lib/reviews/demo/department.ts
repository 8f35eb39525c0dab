/**
 * Phrases are templates: `{a|b}` is one of its choices and `{thing}` is what customers call the product.
 * They have no capital or full stop, so that they can be joined into sentences.
 */
export type Phrase = string;

export type Listing = [title: string, thing: string, praise: Phrase, complaint: Phrase];

/** A part of the invented shop, and how its customers write. */
export interface Department {
  category: string;
  /** The same customers tend to buy the products of one shelf. */
  shelves: Listing[][];
  /** Why the customer bought it, or how they use it. */
  uses: Phrase[];
  praises: Phrase[];
  complaints: Phrase[];
}
