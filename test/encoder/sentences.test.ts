import fc from 'fast-check';
import { sentencesOf } from '../../lib/analysis/text/sentences';

const split = (body, headline = null) => sentencesOf({ review_headline: headline, review_body: body });

test.each([
  ['It broke. why? No idea!!', ['It broke.', 'why?', 'No idea!!']],
  ['It broke.The lid fell off.I left', ['It broke.', 'The lid fell off.', 'I left']],
  ['Dr. Lee paid $3.50 at shop.com for 8 oz. of it.', ['Dr. Lee paid $3.50 at shop.com for 8 oz. of it.']],
  ['It holds 8 oz. That is little.', ['It holds 8 oz.', 'That is little.']],
  ['Well... it works... Mostly', ['Well... it works...', 'Mostly']],
  ['He said "no." Fine\n\nNext line', ['He said "no."', 'Fine', 'Next line']],
  ['壊れました。返品します！以上', ['壊れました。', '返品します！', '以上']],
  ['!!! 5/5 ...', []],
  [null, []],
])('splits %j', (body, sentences) => {
  expect(split(body)).toEqual(sentences);
});

test.each([
  ['Loud. Very loud', ['Loud. Very loud']],
  ['Five Stars', []],
  ['The fan rattles when ...', []],
  ['... rattles when it ...', []],
  ['the fan rattles', []],
  ['The fan rat', ['The fan rat']],
])('the headline %j adds %j', (headline, added) => {
  expect(split('The fan rattles when it turns.', headline)).toEqual([...added, 'The fan rattles when it turns.']);
});

test('a run-on is cut at the end of a clause', () => {
  const [first, second] = [`${'it hums '.repeat(18)}all day,`, `but ${'it cools '.repeat(12)}well`];

  expect(split(`${first} ${second}`)).toEqual([first, second]);
});

test('any text gives short, whole substrings that keep every letter', () => {
  const piece = fc.constantFrom('word', 'The', ' ', '.', ', ', '!', '\n', '。', '語'.repeat(90), '𠮷'.repeat(70), 'Dr');
  const lettersOf = (text) => text.replace(/\P{L}/gu, '');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 80, size: 'max' }), (pieces) => {
      const body = pieces.join('');
      const sentences = split(body);

      expect(sentences.filter((text) => !body.includes(text) || text.length > 200 || !text.isWellFormed())).toEqual([]);
      expect(lettersOf(sentences.join(''))).toBe(lettersOf(body));
    }),
  );
});
