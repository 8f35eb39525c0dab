import { type InputFile, readerOf } from '../../../pipeline/ingest/input';
import type { FileReport, Product } from '../../../reviews/file-reader';
import type { ReadOptions } from '../../../reviews/read-options';
import type { RejectedRow } from '../../../reviews/rejected-row';
import type { Review } from '../../../reviews/review';
import { Categories } from '../../../reviews/values/categories';
import { InputError } from '../../../support/errors';
import { detached } from '../../../support/strings';
import { findInputFiles } from './input-files';

export interface ReadListener {
  /** Called before the batch of reviews that the row would have been in. */
  onReject?(row: RejectedRow): void;
  /** Called after a file's last batch, for strays and metadata too. */
  onFile?(report: ReadFile): void;
}

export interface ReadFile extends FileReport {
  /** Rows of product metadata. */
  products: number;
  /** Reviews whose product is in a metadata file; null when there is no such file. */
  matched: number | null;
}

/** Batches of the reviews at `paths`, in input order and before deduplication, with product metadata joined. */
export async function* readReviews(
  paths: string[],
  options: ReadOptions,
  { onReject, onFile }: ReadListener = {},
): AsyncIterable<Review[]> {
  const files = await findInputFiles(paths);
  const catalog = await readCatalog(files, options);
  const categories = new Categories();
  const unused: string[] = [];

  for (const file of files) {
    const reader = readerOf(file, options);
    let products = 0;
    let matched = 0;
    for await (const batch of reader.batches()) {
      products += batch.products.length;
      for (const row of batch.rejects) onReject?.(row);
      for (const review of batch.reviews) {
        const product = catalog.get(review.product_id ?? '') ?? catalog.get(review.product_parent ?? '');
        if (product) matched++;
        review.product_title ??= product?.product_title ?? null;
        const category = review.product_category ?? product?.product_category ?? reader.fallbackCategory;
        review.product_category = categories.of(category ?? undefined);
      }
      if (batch.reviews.length > 0) yield batch.reviews;
    }
    const report = reader.report();
    onFile?.({ ...report, products, matched: catalog.size > 0 && report.read > 0 ? matched : null });
    if (report.read === 0) {
      unused.push(
        `${file.name}: ${report.passed_over ?? (products > 0 ? 'it is product metadata' : 'it has no rows')}.`,
      );
    }
  }
  if (unused.length === files.length) {
    throw new InputError([`No reviews were found in ${paths.join(', ')}.`, ...unused.slice(0, 10)].join('\n'));
  }
}

/** Metadata may come after the reviews that it describes, so it is read first. Only titles and categories are held. */
async function readCatalog(
  files: InputFile[],
  options: ReadOptions,
): Promise<Map<string, Omit<Product, 'product_id'>>> {
  const catalog = new Map<string, Omit<Product, 'product_id'>>();
  for (const file of files) {
    for await (const { products } of readerOf(file, options).batches('products')) {
      for (const { product_id, product_title, product_category } of products) {
        const known = catalog.get(product_id);
        catalog.set(detached(product_id), {
          product_title: known?.product_title ?? (product_title && detached(product_title)),
          product_category: known?.product_category ?? product_category,
        });
      }
    }
  }
  return catalog;
}
