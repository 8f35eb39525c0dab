import { stem } from 'porter2';
import { hashText } from '../../support/hash';
import { IntList } from '../../support/int-list';
import { type Address, startKernel } from '../../support/kernels';
import { describeCharacter } from './characters';
import { STOP_WORDS } from './stop-words';

export const TokenKind = { Content: 0, Stop: 1, Symbol: 2, ClauseEnd: 3, SentenceEnd: 4 } as const;

/** kernels/tokenizer.ts. */
interface Tokenizer extends Record<'text' | 'tokens' | 'content', Address> {
  reserve(length: number): void;
  tokenize(length: number): number;
  joinContent(): number;
}

/** The tokenizer's memory, and where its buffers are in it. */
interface Views extends Record<'text' | 'tokens' | 'content', number> {
  bytes: Buffer;
  integers: Int32Array;
}

/**
 * The distinct tokens seen so far, numbered from 0. Whatever depends on a word alone (its stem, its hashes, its
 * row in a model) is worked out once here and then read by number, not once per occurrence.
 */
export class Lexicon {
  readonly words: string[] = [];
  readonly kinds = new IntList();
  private readonly derived = new WeakMap<object, IntList>();
  private readonly tokenizer = startKernel<Tokenizer>('tokenizer', {
    describeCharacter,
    addWord: (units: number, length: number) =>
      this.add(this.views.bytes.toString('utf16le', units, units + 2 * length)),
  });
  /** The longest text that the tokenizer has room for. */
  private room = -1;
  private heldViews?: Views;

  get size(): number {
    return this.words.length;
  }

  /** Appends the numbers of a text's lower-cased tokens. No string is made for a word seen before. */
  tokenize(text: string, tokens: IntList): void {
    const count = this.scan(text);
    const { integers, tokens: at } = this.views;
    tokens.append(integers.subarray(at / 4, at / 4 + count));
  }

  /** A text's lower-cased tokens with no punctuation or stop words, joined by spaces, as UTF-8. Valid until the next call. */
  contentWords(text: string): Buffer {
    this.scan(text);
    const { bytes, content } = this.views;
    return bytes.subarray(content, content + this.tokenizer.joinContent() - 1);
  }

  /** `describe(word)` for every token so far, by token number. Cached per function, so pass the same one each time. */
  column(describe: (word: string) => number): Int32Array {
    if (!this.derived.has(describe)) this.derived.set(describe, new IntList());
    const column = this.derived.get(describe) as IntList;
    while (column.length < this.size) column.push(describe(this.words[column.length]));
    return column.items;
  }

  private scan(text: string): number {
    if (text.length > this.room) {
      this.room = 2 * text.length;
      this.tokenizer.reserve(this.room);
      this.heldViews = undefined;
    }
    this.views.bytes.write(text, this.views.text, 'utf16le');
    return this.tokenizer.tokenize(text.length);
  }

  /** A view becomes empty when the memory grows. */
  private get views(): Views {
    if (this.heldViews?.bytes.length) return this.heldViews;
    const { memory, text, tokens, content } = this.tokenizer;
    const [bytes, integers] = [Buffer.from(memory.buffer), new Int32Array(memory.buffer)];
    this.heldViews = { bytes, integers, text: text.value, tokens: tokens.value, content: content.value };
    return this.heldViews;
  }

  private add(word: string): number {
    const kind = kindOf(word);
    this.kinds.push(kind);
    return 2 * this.words.push(word) + Number(kind === TokenKind.Content);
  }
}

/** Past this the shared lexicon starts afresh, so that an endless stream of text cannot make it large. */
const MAX_SHARED_WORDS = 300_000;
let shared: Lexicon | undefined;

/** This thread's lexicon, for work that keeps none of its own. */
export function sharedLexicon(): Lexicon {
  if (shared === undefined || shared.size > MAX_SHARED_WORDS) shared = new Lexicon();
  return shared;
}

function kindOf(word: string): number {
  if (/^[\p{L}\p{M}\p{N}]/u.test(word)) return STOP_WORDS.has(word) ? TokenKind.Stop : TokenKind.Content;
  if ('.!?\n…。！？'.includes(word)) return TokenKind.SentenceEnd;
  return ',;:()，、'.includes(word) ? TokenKind.ClauseEnd : TokenKind.Symbol;
}

export const wordHash = (word: string): number => hashText(word) | 0;

/** Equal for "battery" and "batteries". */
export const stemHash = (word: string): number => hashText(stem(word), 1) | 0;
