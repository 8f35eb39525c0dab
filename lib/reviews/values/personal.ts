// What tells a person's name or address, none of which may be stored.

const EMAIL = /[^\s@]@[\p{L}\p{N}-]+\.\p{L}/u;
const IP_V4 = /(?<![\d.])\d{1,3}(?:\.\d{1,3}){3}(?!\.?\d)/;
const IP_V6 = /(?:[\da-f]{1,4}:){7}[\da-f]|(?<![\w:])(?:[\da-f]{1,4}(?::[\da-f]{1,4}){0,6})?::[\da-f]{1,4}\b/i;
/** Names of attributes in which 2.24.10.79 is no address, and 2.0 no number. */
export const VERSION = /version|build|firmware|release/i;

const PERSON = `(?:user|author|reviewer|customer|buyer|client|member|profile|contact|owner|guest|person|recipient|writer|poster|commenter|consumer|shopper|agent|employee|autor|auteur|kunde|cliente)`;
const NAME = '(?:name|nom|nombre|nome|naam)';
/** Matched against a header's words, with a space between them. */
const NAMES = new RegExp(
  [
    `^(?:reviews? )?${NAME}s?$`,
    `(?:^| )(?:${PERSON}|first|last|full|given|family|middle|display|screen|real|account|billing|shipping) ?${NAME}`,
    `(?:^| )(?:surname|forename|nick ?name|nick|vorname|nachname|prenom|apellidos?|login|signature)(?: |$)`,
    `(?:^| )${PERSON}s?(?: (?:handle|alias|title|url|link))?$`,
    `(?:^| )${NAME} of (?:the )?${PERSON}`,
    '(?:^| )(?:submitted|written|posted|reviewed|created|ordered|purchased) by$|^by$',
  ].join('|'),
);
const ADDRESSES = /(?:^| )(?:e ?mail|mail|ip|ipv[46]|ipaddress|address|addr|street)(?:e?s|\d)?(?: |$)|email/;
const PHONES = /(?:^| )(?:tele)?phone(?: ?(?:number|no))?$/;

/** What a column with these words in its header holds, if that is personal. */
export function personalHeader(words: string[]): string | null {
  const header = words.join(' ');
  if (ADDRESSES.test(header)) return 'addresses';
  if (PHONES.test(header)) return 'phone numbers';
  return NAMES.test(header) ? "people's names" : null;
}

/** What the value of an attribute of this name holds, if that is an address. */
export function personalValue(name: string, value: string): string | null {
  if (EMAIL.test(value)) return 'e-mail addresses';
  return IP_V6.test(value) || (IP_V4.test(value) && !VERSION.test(name)) ? 'IP addresses' : null;
}

/** "Pat Smith" looks like "Midnight Black", but colours repeat and people hardly do. "Pat S." leaves no doubt. */
export function looksLikeNames(values: string[]): boolean {
  const isMost = (pattern: RegExp): boolean => values.filter((value) => pattern.test(value)).length > values.length / 2;
  const isVaried = values.length >= 10 && new Set(values).size > 0.8 * values.length;
  return isMost(/^\p{Lu}\p{Ll}+ \p{Lu}\.$/u) || (isVaried && isMost(/^\p{Lu}\p{Ll}+(?: \p{Lu}[\p{L}.'-]*){1,2}$/u));
}
