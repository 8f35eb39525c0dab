import { splitAtTerms } from '../../lib/web/page/components/highlight';
import { monthSpan, totalsOf } from '../../lib/web/page/months';

test.each([
  ['The Lid cracked.', ['lid', 'lid cracked'], ['The ', 'Lid cracked', '.']],
  ['A solid lid leaks', ['lid', 'leak'], ['A solid ', 'lid', ' ', 'leaks', '']],
  ['It won’t charge', ["won't"], ['It ', 'won’t', ' charge']],
  ['any (text)', ['.*', '('], ['any (text)']],
])('%j is highlighted at %j', (text, terms, pieces) => {
  expect(splitAtTerms(text, terms)).toEqual(pieces);
});

test('a span of months has no gaps, and ignores reviews without a date', () => {
  const rows = [{ month: '2025-02' }, { month: null }, { month: '2024-11' }];
  expect(monthSpan(rows)).toEqual(['2024-11', '2024-12', '2025-01', '2025-02']);
});

test('mean stars are weighted by the rated reviews, and mean length by all', () => {
  const rows = [
    { reviews: 10, rated_reviews: 1, mean_stars: 1, mean_length: 100 },
    { reviews: 30, rated_reviews: 3, mean_stars: 5, mean_length: 200 },
    { reviews: 60, rated_reviews: 0, mean_stars: null, mean_length: null },
  ];
  expect(totalsOf(rows)).toMatchObject({ reviews: 100, mean_stars: 4, mean_length: 175 });
});
