import { readFileSync } from 'node:fs';
import { REVIEW_COLUMNS } from '../../reviews/columns/schema';
import { ANALYZED_COLUMNS } from '../../reviews/review';
import { assetPath } from '../../support/assets';
import type { SqlJob } from '../ports';

const COLUMN_LIST = /(\w+\.)?\{\{(columns|analyzed_columns)(?: except ([\w, ]+))?\}\}/g;

/**
 * The query in `glue-jobs/sql/<name>.sql`, as both engines run it. There `r.{{columns except a, b}}` stands for the other
 * columns of a review, since Spark 3 and DuckDB share no way to say that.
 */
export function sqlNamed(name: string): string {
  return readFileSync(assetPath(`sql/${name}.sql`), 'utf8').replace(COLUMN_LIST, (_, table = '', list, except = '') =>
    (list === 'columns' ? REVIEW_COLUMNS : ANALYZED_COLUMNS)
      .filter((column) => !except.split(', ').includes(column))
      .map((column) => table + column)
      .join(', '),
  );
}

/** A job that carries its SQL, for an engine that runs elsewhere. */
export function withSql(job: SqlJob): SqlJob & { steps: { sql: string }[] } {
  return { ...job, steps: job.steps.map((step) => ({ ...step, sql: sqlNamed(step.name) })) };
}
