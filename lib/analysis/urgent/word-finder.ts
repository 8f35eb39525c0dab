import { codeUnitAt } from '../../support/strings';

export interface Found<Tag> {
  tag: Tag;
  start: number;
  end: number;
}

interface Node<Tag> {
  next: (Node<Tag> | undefined)[];
  /** Of a word that ends here. */
  whole?: Tag;
  /** Of a word that may go on. */
  stem?: Tag;
}

/** Scripts from here on join words, or their endings, without spaces. */
const FIRST_UNSPACED = 0x3040;
const LAST_UNSPACED = 0xd7af;
const FIRST_SYMBOL = 0x2000;

/**
 * Finds any of some thousand words in one pass, whatever their case. It is a trie, tried at each word's start; a
 * regular expression with as many alternatives is several times slower.
 */
export class WordFinder<Tag> {
  /** Numbers the characters that the words use, from 1. Both cases of a letter have one number. */
  private readonly symbols = new Uint16Array(0x10000);
  private readonly isLetter = new Uint8Array(0x10000);
  private readonly root: Node<Tag> = { next: [] };
  private symbolCount = 0;

  /** In a list, `_` is a space or a hyphen, and a final `*` stands for any ending. A word keeps its first tag. */
  constructor(lists: readonly (readonly [words: string, tag: Tag])[]) {
    for (let code = 0; code < FIRST_SYMBOL; code++) this.isLetter[code] = +/\p{L}/u.test(String.fromCharCode(code));
    for (const [words, tag] of lists) for (const word of words.trim().split(/\s+/)) this.add(word, tag);
  }

  /** The longest match at each place, in order and without overlap. */
  find(text: string): Found<Tag>[] {
    const { symbols, isLetter, root } = this;
    const found: Found<Tag>[] = [];
    const { length } = text;
    for (let start = 0; start < length; ) {
      let tag: Tag | undefined;
      let end = start;
      let node = root.next[symbols[codeUnitAt(text, start)]];
      for (let at = start + 1; node !== undefined; at++) {
        const code = at < length ? codeUnitAt(text, at) : 0;
        const here = isLetter[code] ? node.stem : (node.whole ?? node.stem);
        if (here !== undefined) {
          tag = here;
          end = at;
        }
        node = node.next[symbols[code]];
      }
      while (end < length && isLetter[codeUnitAt(text, end)]) end++;
      if (tag !== undefined) found.push({ tag, start, end });
      start = tag !== undefined || end > start ? end : start + 1;
    }
    return found;
  }

  private add(word: string, tag: Tag): void {
    let node = this.root;
    for (const character of word.replace(/\*$/, '')) {
      const symbol = this.symbolOf(character);
      node.next[symbol] ??= { next: [], whole: undefined, stem: undefined };
      node = node.next[symbol];
    }
    const last = word.charCodeAt(word.length - 1);
    if (word.endsWith('*') || (last >= FIRST_UNSPACED && last <= LAST_UNSPACED)) node.stem ??= tag;
    else node.whole ??= tag;
  }

  private symbolOf(character: string): number {
    const code = character.charCodeAt(0);
    if (this.symbols[code] === 0) {
      this.symbolCount++;
      const upper = character.toUpperCase();
      const others =
        { _: ' -', "'": '’' }[character] ?? (upper.length === 1 && upper.toLowerCase() === character ? upper : '');
      for (const form of character + others) this.symbols[form.charCodeAt(0)] = this.symbolCount;
    }
    return this.symbols[code];
  }
}
