import fc from 'fast-check';
import { describeCharacter } from '../../lib/analysis/text/characters';
import { corpusOf, sentencesAround } from '../../lib/analysis/text/corpus';
import { countWeight, MAX_COUNT } from '../../lib/analysis/text/entry-counter';
import { featureRows } from '../../lib/analysis/text/feature-rows';
import { RECIPES } from '../../lib/analysis/text/features';
import { Lexicon } from '../../lib/analysis/text/lexicon';
import { phraseSets, spellingAt } from '../../lib/analysis/text/terms';

const corpus = (...bodies) => corpusOf(bodies.map((review_body) => ({ review_headline: null, review_body })));
const spelled = ({ tokens, lexicon }) => Array.from(tokens, (token) => lexicon.words[token]);

test.each([
  ['It DOESN’T work, really!', ['it', 'doesnt', 'work', ',', 'really', '!']],
  ['Café crème à Zürich', ['café', 'crème', 'à', 'zürich']],
  ['Отличный товар', ['отличный', 'товар']],
  ['很好用', ['很', '好', '用']],
  ['love it😍❤️', ['love', 'it', '😍', '❤']],
  ['3.5 mm. mp3', ['3', '5', 'mm', '.', 'mp3']],
  ['', []],
])('tokenizes %j', (text, tokens) => {
  expect(spelled(corpus(text))).toEqual(tokens);
});

test('reads any text as a plain loop over its characters does', () => {
  const [LETTER, APOSTROPHE, SINGLE] = [1, 3, 4];
  function plainly(text) {
    const tokens = [''];
    for (const [at, character] of [...text].entries()) {
      const described = describeCharacter(character.charCodeAt(0));
      const role = described & 0xff;
      const isInsideNumber = /^\d[ -~\n]\d$/.test([...text].slice(Math.max(0, at - 1), at + 2).join(''));
      if (role === LETTER) tokens.push((tokens.pop() + String.fromCharCode(described >> 8)).slice(0, 64));
      else if (role !== APOSTROPHE) tokens.push(role === SINGLE && !isInsideNumber ? character : '', '');
    }
    return tokens.filter(Boolean);
  }
  const piece = fc.oneof(
    fc.stringMatching(/^[a-zA-Z0-9]{1,20}$/),
    fc.constantFrom(..." .,'’\n@[`{éİ好😍\0"),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const texts = fc.array(piece, { size: 'medium' }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(texts, (text) => {
      expect(spelled(corpus(text))).toEqual(plainly(text));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('keeps many distinct words apart as the lexicon grows', () => {
  const words = Array.from({ length: 200_000 }, (_, i) => `w${i.toString(36)}`);
  expect(spelled(corpus(words.join(' '))).join(' ')).toBe(words.join(' '));
});

test('the processed body is lower-case words without punctuation or stop words', () => {
  expect(new Lexicon().contentWords('The Kettle leaks, and it\'s NOT the "café" kind! 😍').toString()).toBe(
    'kettle leaks café kind',
  );
});

test.each([
  ['Five Stars', ['fine']],
  ['one star', ['fine']],
  ['Five stars for speed', ['five', 'stars', 'for', 'speed', '\n', 'fine']],
])('reads the headline %j only if a person wrote it', (review_headline, tokens) => {
  expect(spelled(corpusOf([{ review_headline, review_body: 'fine' }]))).toEqual(tokens);
});

test('phrases keep their negation and stay inside a clause', () => {
  const text = corpus("Battery died, charger won't charge");
  const phrases = Array.from(phraseSets(text, 1).positions, (at) => spellingAt(text, at, 2));
  expect(phrases).toEqual(['battery died', "won't charge"]);
});

test('cuts out the sentence around a word', () => {
  const text = corpus('Nice color. The lid leaks badly! Still fine');
  expect(spelled(sentencesAround(text, [{ review: 0, at: 5 }]))).toEqual(['the', 'lid', 'leaks', 'badly']);
});

describe('feature rows', () => {
  const rowsOf = (recipe, ...bodies) => {
    const { entries, starts } = featureRows(corpus(...bodies), Int32Array.from(bodies.keys()), RECIPES[recipe], 1000);
    return bodies.map((_, row) => [...entries.subarray(starts[row], starts[row + 1])]);
  };

  test('leave out what occurs once, and count repeats up to a cap', () => {
    const [twice, unique, many] = rowsOf('subject', 'the. the.', 'zebra', 'the. '.repeat(40));
    expect(twice.map((entry) => entry & MAX_COUNT)).toEqual([2]);
    expect(unique).toEqual([]);
    expect(many.map((entry) => entry & MAX_COUNT)).toEqual([MAX_COUNT]);
    expect(countWeight(2)).toBeCloseTo(1.693);
  });

  test('give a negated word a feature of its own', () => {
    const [plain, , negated] = rowsOf('tone', 'good', 'good', 'not good', 'not good');
    expect(plain.length).toBeGreaterThan(0);
    expect(negated.filter((entry) => plain.includes(entry))).toEqual([]);
  });
});
