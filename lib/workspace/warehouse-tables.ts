/** Each has a query of its name in glue-jobs/sql/. The types are PostgreSQL's, and the first column is the key. */
export const WAREHOUSE_TABLES = {
  customers_table: { customer_id: 'text', customer_count: 'bigint' },
  products_table: { product_id: 'text', product_title: 'text' },
  review_id_table: {
    review_id: 'text',
    customer_id: 'text',
    product_id: 'text',
    product_parent: 'text',
    review_date: 'date',
  },
  vine_table: {
    review_id: 'text',
    star_rating: 'integer',
    helpful_votes: 'integer',
    total_votes: 'integer',
    vine: 'boolean',
    verified_purchase: 'boolean',
  },
} as const;

export type WarehouseTable = keyof typeof WAREHOUSE_TABLES;

export const WAREHOUSE_TABLE_NAMES = Object.keys(WAREHOUSE_TABLES) as WarehouseTable[];
