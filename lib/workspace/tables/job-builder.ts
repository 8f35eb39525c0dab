import type { SqlJob, SqlStep } from '../ports';
import type { ColumnTypes } from './parquet-writer';
import { sqlNamed } from './sql-files';

type StepOptions = Partial<Omit<SqlStep, 'name'>>;

/** A guess at what scanning a stored review costs an engine, beside shuffling and writing it. */
export const SCAN_SHARE = 0.25;

/** Gathers the inputs and steps of a job. */
export class JobBuilder {
  private readonly inputs: SqlJob['inputs'] = {};
  private readonly steps: SqlStep[] = [];

  /** Without keys it is an empty table, which then needs its columns. */
  input(name: string, keys: string[], columns: ColumnTypes = {}): void {
    if (keys.length > 0) this.inputs[name] = keys;
    else this.empty(name, columns);
  }

  empty(name: string, columns: ColumnTypes): void {
    const nulls = Object.entries(columns).map(
      ([column, type]) => `CAST(NULL AS ${type.replace('VARCHAR', 'STRING')}) AS ${column}`,
    );
    this.view(name, `SELECT * FROM (SELECT ${nulls.join(', ')}) AS blank WHERE false`);
  }

  /** By default the query is the file of that name. */
  step(name: string, { sql = sqlNamed(name), ...options }: StepOptions = {}): void {
    this.steps.push({ name, sql, ...options });
  }

  view(name: string, sql: string): void {
    this.step(name, { sql });
  }

  alias(name: string, table: string): void {
    this.view(name, `SELECT * FROM ${table}`);
  }

  /** `gains` are added to the table at `previous`, row by row. A row goes when the first of its sums reaches 0. */
  sums(name: string, columns: { by: string[]; sums: string[] }, previous: string | null, prefix: string): void {
    const output = { prefix };
    if (previous === null) {
      this.step(name, { keep: true, output });
      return;
    }
    const by = columns.by.join(', ');
    this.input(`previous_${name}`, [previous]);
    this.view(`${name}_gains`, sqlNamed(name));
    const sql = `
      SELECT ${by}, ${columns.sums.map((column) => `CAST(sum(parts.${column}) AS BIGINT) AS ${column}`).join(', ')}
      FROM (SELECT * FROM previous_${name} UNION ALL SELECT * FROM ${name}_gains) AS parts
      GROUP BY ${by} HAVING sum(parts.${columns.sums[0]}) <> 0`;
    this.step(name, { sql, keep: true, output });
  }

  build(rows: number): SqlJob {
    return { inputs: this.inputs, steps: this.steps, rows };
  }
}

export const unionOf = (...queries: string[]): string =>
  queries.map((query, i) => `SELECT * FROM (\n${query}\n) AS part_${i}`).join('\nUNION ALL\n');
