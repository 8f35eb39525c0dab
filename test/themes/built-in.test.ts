import { BUILT_IN_THEMES } from '../../lib/analysis/themes/built-in/all';
import { ASIDES, SHOP_REPLIES, VAGUE_COMPLAINTS, VAGUE_PRAISES } from '../../lib/analysis/themes/built-in/generic';

const repeatsIn = (values) => values.filter((value, i) => values.indexOf(value) !== i);
const wordsOf = (text) => text.toLowerCase().match(/\w+/g).join(' ');

test('ids and names are unique', () => {
  expect(repeatsIn(BUILT_IN_THEMES.map(({ id }) => id))).toEqual([]);
  expect(repeatsIn(BUILT_IN_THEMES.map(({ name }) => wordsOf(name)))).toEqual([]);
});

test('ids are lower case with hyphens', () => {
  for (const { id } of BUILT_IN_THEMES) expect(id).toMatch(/^[a-z]+(-[a-z]+)*$/);
});

test('no sentence appears twice, whatever its case and punctuation', () => {
  const examples = BUILT_IN_THEMES.flatMap((theme) => theme.examples);
  const sentences = [...examples, ...VAGUE_COMPLAINTS, ...VAGUE_PRAISES, ...ASIDES, ...SHOP_REPLIES];
  expect(repeatsIn(sentences.map(wordsOf))).toEqual([]);
});

test('each theme has at least 8 examples', () => {
  expect(BUILT_IN_THEMES.filter(({ examples }) => examples.length < 8).map(({ id }) => id)).toEqual([]);
});
