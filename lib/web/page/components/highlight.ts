const WORD = /[\p{L}\p{N}]+/gu;
/** In characters: enough to find a sentence by. */
export const SENTENCE_START = 40;

/** Cuts a text at the terms that it uses: the pieces at odd places are the terms, as the text spells them. */
export function splitAtTerms(text: string, terms: readonly string[]): string[] {
  const patterns = terms
    .flatMap((term) => term.match(WORD)?.join('[^\\p{L}\\p{N}]{0,3}') ?? [])
    .sort((a, b) => b.length - a.length);
  if (patterns.length === 0) return [text];
  return text.split(
    new RegExp(`(?<![\\p{L}\\p{N}])((?:${patterns.join('|')})(?:s|es|d|ed|ing)?)(?![\\p{L}\\p{N}])`, 'iu'),
  );
}

/** The same for one sentence, which a quote may have cut short. */
export function splitAtSentence(text: string, sentence: string): string[] {
  const at = text.indexOf(sentence.slice(0, SENTENCE_START));
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at, at + sentence.length), text.slice(at + sentence.length)];
}
