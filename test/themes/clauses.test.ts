import { clausesOf } from '../../lib/analysis/text/clauses';

test('a sentence is cut where it turns, unless a part would say nothing', () => {
  const review_body = 'It looks lovely, but the lid leaks badly. Small but strong.';

  expect(clausesOf({ review_headline: null, review_body })).toEqual([
    'It looks lovely',
    'the lid leaks badly.',
    'Small but strong.',
  ]);
});
