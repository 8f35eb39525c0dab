const WORD = /[\p{L}\p{N}]+/gu;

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
