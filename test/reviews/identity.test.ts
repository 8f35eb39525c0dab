import { HashCounts } from '../../lib/reviews/hash-counts';
import { DerivedIds, isDerivedId } from '../../lib/reviews/identity';
import { scramble } from '../../lib/support/hash';
import { asZip, lines, read } from './support';

const idsOf = async (content, options) => (await read(content, options)).reviews.map((review) => review.review_id);

describe('derived ids', () => {
  const rows = Array.from({ length: 100 }, (_, at) => `${1 + (at % 5)},Love it,2021-03-${10 + Math.floor(at / 10)}`);
  const fileOf = (some) => lines('stars,text,date', ...some);

  test('count equal anonymous rows as often as the file that has most of them', async () => {
    const overlapping = [
      ...(await idsOf(fileOf(rows.slice(0, 80)))),
      ...(await idsOf(fileOf(rows.slice(20).reverse()))),
    ];
    expect(new Set(overlapping)).toEqual(new Set(await idsOf(fileOf(rows))));
    expect(new Set(overlapping).size).toBe(100);
  });

  test('take the members of a zip as one file', async () => {
    expect(new Set(await idsOf(await asZip({ a: fileOf(rows), b: fileOf(rows) }))).size).toBe(200);
  });

  test('can be derived again from the reviews', async () => {
    const { reviews } = await read(fileOf(rows));
    const ids = new DerivedIds();
    expect(reviews.map((review) => ids.of(review))).toEqual(reviews.map((review) => review.review_id));
    expect([reviews[0].review_id, 'D123', 'R27ZP1F1CD0C3Y'].map(isDerivedId)).toEqual([true, false, false]);
  });

  test('of other rows are those that workspaces hold, whatever their attributes', async () => {
    const content = lines('stars,user_id,text,size', '5,A1,Love it,M', `5,,${'It boils. '.repeat(9)},L`);
    expect(await idsOf(content)).toEqual(['Da12275a0bbf9ea9f', 'Da1506b7fb1d12546']);
  });

  test('are counted apart where half of their hash is the same', () => {
    const counts = new HashCounts();
    const pass = () =>
      new Set(Array.from({ length: 200_000 }, (_, at) => counts.add(scramble(at >> 1), scramble((at + 1) >> 1))));
    expect([pass(), pass(), pass()]).toEqual([new Set([0]), new Set([1]), new Set([2])]);
  });
});

describe('an edited review', () => {
  test("has its id in Google Play's link, and the day of the edit", async () => {
    const { reviews, mapping } = await read(
      lines(
        'Review Submit Date and Time,Review Last Update Date and Time,Star Rating,Review Text,Review Link',
        '2024-03-14T10:00:00Z,2024-04-02T10:00:00Z,5,Fixed,http://play.example/review-details?reviewId=aa1&corpus=PUBLIC',
        '2024-03-15T10:00:00Z,,4,,',
      ),
    );
    expect(reviews).toMatchObject([
      { review_id: 'aa1', review_date: '2024-03-14', updated_date: '2024-04-02' },
      { review_id: expect.stringMatching(/^D/), updated_date: null },
    ]);
    expect(mapping.review_id).toBe('Review Link (its reviewId)');
  });

  test.each([
    ['reviewUrl', 'https://shop.example/r?reviewId=aa1'],
    ['Review Link', 'https://shop.example/customer-reviews/R3UUR9TTRF6FPE'],
  ])('has no id in the %s %s', async (header, link) => {
    expect((await idsOf(lines(`stars,text,${header}`, `5,Fixed,${link}`))).map(isDerivedId)).toEqual([true]);
  });

  test.each([
    ['2024-03-14', [null, '2024-04-25', null]],
    ['14/03/2024', ['2024-04-03', '2024-04-25', null]],
  ])('written on %s is kept whatever its date of edit', async (date, expected) => {
    const rows = ['03/04/2024', '25/04/2024', 'lately'].map((updated) => `5,${date},${updated}`);
    const { reviews, warnings } = await read(lines('stars,date,updated_at', ...rows));
    expect(reviews.map((review) => review.updated_date)).toEqual(expected);
    expect(warnings).toEqual([]);
  });
});
