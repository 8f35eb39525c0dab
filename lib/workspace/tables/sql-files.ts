import { readFileSync } from 'node:fs';
import { REVIEW_COLUMNS } from '../../reviews/columns/schema';
import { ANALYZED_COLUMNS } from '../../reviews/review';
import { assetPath } from '../../support/assets';

const COLUMN_LIST = /(\w+\.)?\{\{(columns|analyzed_columns)(?: except ([\w, ]+))?\}\}/g;

/**
 * The query in `glue-jobs/sql/<name>.sql`, as both engines run it. There `r.{{columns except a, b}}` stands for the other
 * columns of a review, since Spark 3 and DuckDB share no way to say that. `parts` fill other braces, and are never a user's.
 */
export function sqlNamed(name: string, parts: Record<string, string | number> = {}): string {
  const columnList = (_: string, table = '', list = '', except = ''): string =>
    (list === 'columns' ? REVIEW_COLUMNS : ANALYZED_COLUMNS)
      .filter((column) => !except.split(', ').includes(column))
      .map((column) => table + column)
      .join(', ');
  return readFileSync(assetPath(`sql/${name}.sql`), 'utf8')
    .replace(COLUMN_LIST, columnList)
    .replace(/\{\{(\w+)\}\}/g, (braces, part) => String(parts[part] ?? braces));
}
