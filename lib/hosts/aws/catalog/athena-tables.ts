import { z } from 'zod';
import { OWN_FIELDS } from '../../../detectors/kinds';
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

/** Of the stack's stand-in. It never changes, or a deploy would put it back in place of the view that runs have made. */
export const REVIEWS_COLUMNS = hiveColumns(Object.fromEntries(Object.entries(REVIEW_COLUMN_TYPES).slice(0, 15)));

const HIVE_SCALARS: Record<string, string> = { integer: 'bigint', number: 'double', boolean: 'boolean' };

/** Whatever is no number, flag or list is read as text: an object as its JSON. */
function hiveTypeOf({ type, anyOf, items }: z.core.JSONSchema.JSONSchema): string {
  if (anyOf) return hiveTypeOf(anyOf[0]);
  if (type === 'array' && items) return `array<${hiveTypeOf(items as z.core.JSONSchema.JSONSchema)}>`;
  return HIVE_SCALARS[String([type].flat()[0])] ?? 'string';
}

/** `evidence` is read as its JSON text, for `json_extract`. */
export const FINDINGS_COLUMNS: Record<string, string> = {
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
  // Those above keep their released places in `SELECT *`, and a new kind's fields come after them.
  ...Object.fromEntries(Object.entries(OWN_FIELDS).map(([name, schema]) => [name, hiveTypeOf(z.toJSONSchema(schema))])),
};
