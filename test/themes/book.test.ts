import { withImported, withMerge, withMuted, withName } from '../../lib/analysis/themes/book-edits';
import { EMPTY_BOOK, shownAs } from '../../lib/analysis/themes/theme-book';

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
