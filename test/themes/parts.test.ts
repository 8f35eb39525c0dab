import { VectorMemo } from '../../lib/analysis/encoder/vector-memo';
import { VectorTable } from '../../lib/analysis/encoder/vector-table';
import { clausesOf } from '../../lib/analysis/text/clauses';
import { withImported, withMerge, withMuted, withName } from '../../lib/analysis/themes/book-edits';
import { nameOf } from '../../lib/analysis/themes/naming';
import { EMPTY_BOOK, shownAs } from '../../lib/analysis/themes/theme-book';

test('a sentence is cut where it turns, unless a part would say nothing', () => {
  const review_body = 'It looks lovely, but the lid leaks badly. Small but strong.';

  expect(clausesOf({ review_headline: null, review_body })).toEqual([
    'It looks lovely',
    'the lid leaks badly.',
    'Small but strong.',
  ]);
});

test('a table of any width gives dot products and sums', () => {
  const table = new VectorTable([Float32Array.of(3, 4, 0, 0, 1), Float32Array.of(0, 0, 0, 0, 2)]);
  table.chosen.set([0, 1, 1]);

  expect([...table.dots(Float32Array.of(1, 1, 1, 1, 10))]).toEqual([17, 20]);
  expect(table.sum(3)).toEqual(Float32Array.of(3, 4, 0, 0, 5));
  expect(table.normedSum(3, 4, 10)).toEqual(Float32Array.of(6, 8, 0, 0, 10));

  table.add(1, Float32Array.of(1, 0, 0, 0, 1), 2);

  expect([table.row(0), table.row(1)]).toEqual([Float32Array.of(5, 4, 0, 0, 3), Float32Array.of(0, 0, 0, 0, 2)]);
});

test('the nearest row is sought only among those asked for', () => {
  const table = new VectorTable([9, 1, 3, 2, 8, 7].map((cell) => Float32Array.of(cell)));

  expect(table.nearest(Float32Array.of(1), 1, 4)).toBe(3);
  expect(table.nearest(Float32Array.of(1), 5, 6)).toBe(7);
});

test('a memo encodes no sentence twice, and gives the same vector fresh or stored', async () => {
  const encode = jest.fn(async (texts) => texts.map((text) => Float32Array.of(text.length / 77, -0.123456)));
  const [first, second] = [new VectorMemo({ encode }), new VectorMemo({ encode })];
  const fresh = await first.encode(['one', 'three', 'one']);

  second.load(first.dump(['three']));

  expect(await second.encode(['one', 'three'])).toEqual(fresh.slice(0, 2));
  expect(encode.mock.calls).toEqual([[['one', 'three']], [['one']]]);
});

describe('a cluster', () => {
  const usage = { uses: () => 0, isEveryday: () => false };
  const named = (title, ...texts) =>
    nameOf(
      texts.map((text) => ({ text, title })),
      usage,
    )?.name ?? null;

  test('is named by what is wrong, and never by a feeling or by "no longer"', () => {
    const texts = [
      'Disappointed, the spout drips.',
      'So disappointed with the cracked spout.',
      'A cracked spout, no longer usable.',
      'No longer pours, cracked spout.',
    ];
    expect(named('Teapot', ...texts)).toBe('Cracked spout');
    expect(named('Teapot', 'The hinge is odd.', 'What a hinge!')).toBe('Trouble with hinge');
  });

  test('that only shares the product or its brand has no name, unless it lacks what the title promises', () => {
    expect(named('Glass Teapot', 'The teapot cracked.', 'My teapot cracked.', 'This teapot stinks.')).toBeNull();
    expect(named(null, 'Shame on Acme.', 'Never buy Acme.', 'I called Acme.')).toBeNull();
    expect(named('Raisin Loaf', 'There were no raisins.', 'It has no raisins at all.', 'Where are the raisins?')).toBe(
      'No raisins',
    );
  });
});

describe('the book of themes', () => {
  const themes = ['a', 'b', 'c'].map((id) => ({ id, name: id.toUpperCase(), about: 'product' }));
  const names = (book) => [...shownAs(book, themes).values()].map((theme) => theme?.name ?? null);

  test('follows merges to their end, under the latest name, and never in a circle', () => {
    const merged = withName(withMerge(withMerge(EMPTY_BOOK, 'a', 'b'), 'b', 'c'), 'c', 'All');

    expect(names(merged)).toEqual(['All', 'All', 'All']);
    expect(names(withMerge(merged, 'c', 'a'))).toEqual(['All', 'All', 'All']);
    expect(names(withMerge(merged, 'a', 'a'))).toEqual(['A', 'All', 'All']);
    expect(names(withMuted(merged, 'c', true))).toEqual([null, null, null]);
  });

  test('keeps the id of a theme that is imported again, also after a new name', () => {
    const once = withImported(EMPTY_BOOK, [{ name: 'Lid', examples: ['One.'] }]);
    const [{ id }] = once.own;

    const again = withImported(withName(once, id, 'Cap'), [
      { name: 'cap', examples: ['Two.'] },
      { name: 'Lid', examples: ['Three.'] },
    ]);

    expect(again.own).toMatchObject([{ id, examples: ['Two.'] }, { name: 'Lid' }]);
    expect(again.own[1].id).not.toBe(id);
  });
});
