import { InputError } from '../../support/errors';
import { detached } from '../../support/strings';
import { count } from '../../support/wording';
import { LIMITS } from '../limits';
import { cleanText } from './clean-text';
import { present } from './scalars';

const LONGEST_NAME = 500;

/** The same for spellings that differ only by case, spaces or underscores. */
export function categoryKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_]+/g, '');
}

/** Gives categories that differ only by case, spaces or underscores the first spelling seen. */
export class Categories {
  private readonly spellings = new Map<string, string>();
  private readonly byCell = new Map<string, string | null>();

  of(cell: string | undefined): string | null {
    if (cell === undefined) return null;
    const known = this.byCell.get(cell);
    if (known !== undefined) return known;
    const category = this.lookUp(cell);
    if (this.byCell.size < LIMITS.categories && cell.length < LONGEST_NAME) this.byCell.set(detached(cell), category);
    return category;
  }

  private lookUp(cell: string): string | null {
    // A list that was saved as text, "['Books', 'Fiction']", counts by its first entry, as one in JSON does.
    const name = present(cleanText(cell.replace(/^\[+(?:(['"])(.*?)\1.*)?\]$/s, '$2'))?.slice(0, LONGEST_NAME));
    // McAuley's `main_cat` is at times the markup of a logo.
    if (name === null || name.startsWith('<img')) return null;
    const key = categoryKey(name);
    if (!this.spellings.has(key)) {
      if (this.spellings.size === LIMITS.categories) {
        throw new InputError(
          `it has more than the limit of ${count(LIMITS.categories)} categories. Choose the right column with --map product_category=HEADER, or give --category.`,
        );
      }
      this.spellings.set(detached(key), detached(name));
    }
    return this.spellings.get(key) as string;
  }
}
