/** What a UTF-16 code unit is to the tokenizer, kernels/tokenizer.ts. */
const Role = {
  /** Part of a word. */
  Letter: 1,
  Space: 2,
  /** Dropped inside a word, so that "don't" and "dont" are one. */
  Apostrophe: 3,
  /** A token by itself: punctuation that ends a clause, an emoji, or a character of a script without spaces. */
  Single: 4,
} as const;

export const UNSPACED_SCRIPT = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/u;
const VARIATION_SELECTOR = /\p{Variation_Selector}/u;
const LETTER = /[\p{L}\p{M}\p{N}]/u;
const MARK = /[.!?,;:()\n…。！？，、\p{Extended_Pictographic}\p{Surrogate}]/u;

/** The tokenizer asks on first sight of a code unit: classifying all 65,536 would slow every start. */
export function describeCharacter(code: number): number {
  const character = String.fromCharCode(code);
  return (character.toLowerCase().charCodeAt(0) << 8) | roleOf(character);
}

function roleOf(character: string): number {
  if ("'’`´".includes(character)) return Role.Apostrophe;
  if (VARIATION_SELECTOR.test(character)) return Role.Space;
  if (UNSPACED_SCRIPT.test(character) || MARK.test(character)) return Role.Single;
  return LETTER.test(character) ? Role.Letter : Role.Space;
}
