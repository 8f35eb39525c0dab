import { SentimentIntensityAnalyzer } from 'vader-sentiment';
import { vaderTone } from '../../lib/analysis/models/vader';
import { corpusOf } from '../../lib/analysis/text/corpus';
import { contradicts } from '../../lib/analysis/topics/contradictions';
import { aReview } from './factories';

test.each([
  'a good kettle',
  'a horrible smell and a broken lid',
  'it is not good',
  'the lid is nice but the smell is awful',
  'it is a kettle',
])('%j gets the score that the VADER library gives it', (text) => {
  const [happiness] = vaderTone(corpusOf([aReview(text, null)]));
  expect(2 * happiness - 1).toBeCloseTo(SentimentIntensityAnalyzer.polarity_scores(text).compound, 3);
});

test.each([
  [1, 0.99, true],
  [4, 0.01, true],
  [2, 0.9, false],
  [5, 0.99, false],
  [3, 0.99, false],
  [null, 0.01, false],
])(
  '%p stars with a text that is positive with probability %p: a contradiction is %p',
  (stars, probability, expected) => {
    expect(contradicts(stars, probability)).toBe(expected);
  },
);
