import { REVIEW_COLUMN_TYPES } from '../../../reviews/review';

/** A table of the Glue Data Catalog, in a form that serves both the SDK and the CDK. */
export interface CatalogTable {
  name: string;
  location: string;
  format: keyof typeof FORMATS;
  /** Name to Hive type. */
  columns: Record<string, string>;
}

export const FORMATS = {
  parquet: {
    input: 'org.apache.hadoop.hive.ql.io.parquet.MapredParquetInputFormat',
    output: 'org.apache.hadoop.hive.ql.io.parquet.MapredParquetOutputFormat',
    serde: 'org.apache.hadoop.hive.ql.io.parquet.serde.ParquetHiveSerDe',
  },
  json: {
    input: 'org.apache.hadoop.mapred.TextInputFormat',
    output: 'org.apache.hadoop.hive.ql.io.HiveIgnoreKeyTextOutputFormat',
    serde: 'org.openx.data.jsonserde.JsonSerDe',
  },
} as const;

const RENAMED: Record<string, string> = { VARCHAR: 'string', INTEGER: 'int' };

/** DuckDB's column types as Hive's. A column of a type that has no plain counterpart is left out. */
export function hiveColumns(columns: Record<string, string>): Record<string, string> {
  const entries = Object.entries(columns).flatMap(([name, type]) => {
    const [, item, list] =
      /^(VARCHAR|INTEGER|(?:TINY|SMALL|BIG)INT|FLOAT|DOUBLE|BOOLEAN|DATE|DECIMAL\(.+\))(\[\])?$/.exec(type) ?? [];
    if (item === undefined) return [];
    const hive = RENAMED[item] ?? item.toLowerCase();
    return [[name, list ? `array<${hive}>` : hive]];
  });
  return Object.fromEntries(entries);
}

export const REVIEWS_COLUMNS = hiveColumns(REVIEW_COLUMN_TYPES);

/** `evidence` is read as its JSON text, for `json_extract`. */
export const FINDINGS_COLUMNS = {
  id: 'string',
  kind: 'string',
  product_id: 'string',
  product_title: 'string',
  product_category: 'string',
  score: 'double',
  reason: 'string',
  review_id: 'string',
  suggested_category: 'string',
  since: 'string',
  terms: 'array<string>',
  evidence: 'string',
};
