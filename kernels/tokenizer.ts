// Splits UTF-16 text into lower-case tokens and numbers them. lib/analysis/text/lexicon.ts is its other half.
// It first finds where tokens may start, so that the look-up of one word does not hold up the next.
import { BLOCK, findStarts, isBetween, isWordByte, OUTSIDE_ASCII } from './token-starts';
import { add, find } from './word-table';

/** Gives the code unit in lower case, shifted left by 8, with its role in the low byte. */
declare function describeCharacter(code: u32): u32;
/** Told of a word on first sight. Gives its number plus one, shifted left by 1, with 1 added for a content word. */
declare function addWord(units: usize, length: i32): i32;

/** As in lib/analysis/text/characters.ts. */
const LETTER: u32 = 1;
const APOSTROPHE: u32 = 3;
const SINGLE: u32 = 4;

/** Anything longer is an address or noise; its beginning stands for it. */
const MAX_WORD_LENGTH = 64;
/** An ASCII word up to this long is its own key. Any other is known by 95 bits of hash. */
const KEY_BYTES = 12;

const characters = memory.data(4 << 16, 4);
const word = memory.data(2 * MAX_WORD_LENGTH, 16);

/** Where the caller puts the text. */
export let text: usize = 0;
/** Where `tokenize` puts the tokens' numbers. */
export let tokens: usize = 0;
/** Where `joinContent` puts the content words, as UTF-8 with a space after each. */
export let content: usize = 0;
/** The text at a byte for each code unit, and the places in it where a token may start. */
let narrowed: usize = 0;
let starts: usize = 0;
/** The UTF-8 of the words that `narrowed` does not spell. */
let spelled: usize = 0;
let spelledEnd: usize = 0;
/** For each token, the address of its UTF-8 and how many bytes it adds to the content. */
let spans: usize = 0;
let count = 0;

/** Makes room for a text of so many code units, and for the vectors that reach past its end. */
export function reserve(length: i32): void {
  text = heap.alloc(2 * (length + BLOCK + 1)) + 2;
  narrowed = heap.alloc(length + BLOCK + 16);
  starts = heap.alloc(4 * length);
  spelled = heap.alloc(3 * length + 16);
  tokens = heap.alloc(4 * length);
  spans = heap.alloc(8 * length);
  content = heap.alloc(4 * length + 17) + 1;
}

/** Gives the number of tokens. */
export function tokenize(length: i32): i32 {
  const startsEnd = findStarts(text, length, narrowed, starts);
  count = 0;
  spelledEnd = spelled;
  for (let start = readPlainTokens(starts, startsEnd); start < startsEnd; start = readPlainTokens(start, startsEnd)) {
    const end = readAnyToken(text + 2 * (load<usize>(start) - narrowed));
    while (start < startsEnd && text + 2 * (load<usize>(start) - narrowed) < end) start += 4;
  }
  return count;
}

/** Of the text last tokenized. Gives the length in bytes. */
export function joinContent(): usize {
  let end = content;
  for (let span = spans, spansEnd = spans + 8 * count; span < spansEnd; span += 8) {
    const from = load<usize>(span);
    const bytes = load<usize>(span, 4);
    if (bytes <= 16) v128.store(end, v128.load(from));
    else memory.copy(end, from, bytes);
    end += bytes;
    store<u8>(end - 1, 0x20);
  }
  return end - content;
}

/** Nearly every token is short, ASCII and known, and takes no loop. Gives the first start of one that is not. */
function readPlainTokens(first: usize, startsEnd: usize): usize {
  const firstToken = tokens + 4 * count;
  const firstSpan = spans + 8 * count;
  let read: usize = 0;
  for (; first + read < startsEnd; read += 4) {
    const at = load<usize>(first + read);
    const bytes = v128.load(at);
    const letters = ctz(~i8x16.bitmask(inline.always(isWordByte(bytes))));
    const length = letters + i32(letters === 0);
    if (length > KEY_BYTES || (i8x16.bitmask(inline.always(mayChangeToken(bytes))) >>> length) & 1) break;
    const entry = inline.always(find(inline.always(firstBytes(bytes, length))));
    if (entry === 0) break;
    inline.always(record(firstToken + read, firstSpan + 2 * read, entry, at, length));
  }
  count += i32(read / 4);
  return first + read;
}

/** Marks what may continue the word before it, or make a point part of a number. */
function mayChangeToken(bytes: v128): v128 {
  const isApostrophe = v128.or(i8x16.eq(bytes, i8x16.splat(0x27)), i8x16.eq(bytes, i8x16.splat(0x60)));
  return v128.or(v128.or(isApostrophe, i8x16.eq(bytes, i8x16.splat(i8(OUTSIDE_ASCII)))), isBetween(bytes, 0x30, 0x39));
}

/** Each `read` gives the address to go on from. */
function readAnyToken(at: usize): usize {
  const role = roleAt(at);
  if (role === LETTER) return readWord(at);
  return role === SINGLE && !isInsideNumber(at) ? readSingle(at) : at + 2;
}

function characterAt(at: usize): u32 {
  const cell = characters + 4 * usize(load<u16>(at));
  if (load<u32>(cell) === 0) store<u32>(cell, describeCharacter(load<u16>(at)));
  return load<u32>(cell);
}

function roleAt(at: usize): u32 {
  return inline.always(characterAt(at)) & 0xff;
}

/** The point of "3.5" ends no sentence. */
function isInsideNumber(at: usize): bool {
  return load<u16>(at) < 0x80 && u32(load<u16>(at - 2) - 0x30) < 10 && u32(load<u16>(at + 2) - 0x30) < 10;
}

function readWord(at: usize): usize {
  let length = 0;
  for (; roleAt(at) === LETTER || roleAt(at) === APOSTROPHE; at += 2) {
    if (roleAt(at) === LETTER && length < MAX_WORD_LENGTH) store<u16>(word + 2 * length++, characterAt(at) >>> 8);
  }
  emitWord(length);
  return at;
}

function readSingle(at: usize): usize {
  const isPair = (load<u32>(at) & 0xfc00fc00) === 0xdc00d800;
  store<u32>(word, load<u32>(at));
  emitWord(isPair ? 2 : 1);
  return at + (isPair ? 4 : 2);
}

/** Emits the first `length` code units of `word`. */
function emitWord(length: i32): void {
  const bytes = i32(String.UTF8.encodeUnsafe(word, length, spelledEnd));
  const key = bytes === length && length <= KEY_BYTES ? firstBytes(v128.load(spelledEnd), length) : hashedKey(length);
  let entry = find(key);
  if (entry === 0) {
    entry = addWord(word, length);
    add(key, entry);
  }
  record(tokens + 4 * count, spans + 8 * count, entry, spelledEnd, bytes);
  spelledEnd += bytes;
  count++;
}

function record(token: usize, span: usize, entry: i32, spelling: usize, bytes: i32): void {
  store<i32>(token, (entry >>> 1) - 1);
  store<usize>(span, spelling);
  store<i32>(span, (bytes + 1) * (entry & 1), 4);
}

/** Its first byte is outside ASCII, so it equals no spelled key. */
function hashedKey(length: i32): v128 {
  let first: u64 = 0;
  let second: u64 = 0;
  for (let i = 0; i < length; i++) {
    first = rotl<u64>((first ^ load<u16>(word + 2 * i)) * 0x9e3779b97f4a7c15, 29);
    second = rotl<u64>((second + load<u16>(word + 2 * i)) * 0xd6e8feb86659fd93, 37);
  }
  return i64x2(first | 0x80, second >>> 32);
}

function firstBytes(bytes: v128, length: i32): v128 {
  const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  return v128.and(bytes, i8x16.lt_s(places, i8x16.splat(i8(length))));
}
