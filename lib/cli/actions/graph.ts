import type { ProductGraph, ProductName, SimilarProduct } from '../../analysis/graph/questions';
import { DuckDbEngine } from '../../hosts/local/storage/duckdb-engine';
import { withWorkspace } from '../../hosts/local/storage/workspace';
import { defaultThreads } from '../../hosts/local/threads/worker-pool';
import { openStore } from '../../hosts/open-store';
import { loadFilesJob, loadFilesPrefix } from '../../pipeline/aggregate/graph';
import { InputError } from '../../support/errors';
import { categoryName, percent, plural } from '../../support/wording';
import { openParquetGraph } from '../../workspace/parquet-graph';
import { RunTables } from '../../workspace/run-tables';
import { currentRunId } from '../current-run';
import { type GlobalFlags, PROGRAM, printResult } from '../output';

type ListFlags = GlobalFlags & { limit: number };

export async function similar(id: string, flags: ListFlags): Promise<void> {
  const products = (await (await openGraph(flags)).similarProducts(id, flags.limit)) ?? unknown('product', id);
  await printLinked(flags, products, 'No product shares reviewers or words with it.');
}

export async function recommend(id: string, flags: ListFlags): Promise<void> {
  const products = (await (await openGraph(flags)).recommendations(id, flags.limit)) ?? unknown('customer', id);
  await printLinked(flags, products, "The customer's reviews lead to no other product.");
}

export async function disputed(flags: ListFlags): Promise<void> {
  const products = await (await openGraph(flags)).disputedProducts(flags.limit);
  await printResult(flags, { products }, () => describe(products, "No product's reviews point to another category."));
}

export async function product(id: string, flags: GlobalFlags): Promise<void> {
  const neighbourhood = (await (await openGraph(flags)).neighbourhood(id)) ?? unknown('product', id);
  await printResult(flags, neighbourhood, ({ product, predicted, similar }) => [
    nameOf(product),
    `  ${plural(product.reviews, 'review')}, filed under ${categoryName(product.product_category ?? 'no category')}`,
    ...predicted.map(
      ({ category, reviews, confidence }) =>
        `  Read as ${categoryName(category)}: ${plural(reviews, 'review')}, with ${percent(confidence)} confidence`,
    ),
    '',
    ...describe(similar, 'No product shares reviewers or words with it.'),
  ]);
}

export async function exportLoadFiles(flags: GlobalFlags): Promise<void> {
  if (flags.workspace.startsWith('s3://')) {
    throw new InputError(
      '"graph export" needs a local workspace. On AWS, each run writes the files when "graph" is on.',
    );
  }
  // Before the lock, which would make a workspace of a mistyped folder.
  await currentRunId(await openStore(flags.workspace), flags.workspace);
  const onWait = (): void => console.error('Waiting for the command that is using this workspace.');
  const result = await withWorkspace(flags.workspace, onWait, async (store) => {
    const run_id = await currentRunId(store, flags.workspace);
    await new DuckDbEngine(store, defaultThreads()).run(await loadFilesJob(store, run_id));
    return { run_id, path: store.locate(loadFilesPrefix(run_id)) };
  });
  await printResult(flags, result, ({ path }) => [`Load files: ${path}`]);
}

/** Products are not linked anew by each `add`, so the list says how old it is. */
async function printLinked(flags: GlobalFlags, products: SimilarProduct[], ifNone: string): Promise<void> {
  const store = await openStore(flags.workspace);
  const { isBase, base } = await RunTables.open(store, await currentRunId(store, flags.workspace));
  const age = `As of ${base.started_at.slice(0, 10)}. "${PROGRAM} add --retrain" links the products anew.`;
  await printResult(flags, { products, as_of: base.started_at }, () => [
    ...describe(products, ifNone),
    ...(isBase ? [] : ['', age]),
  ]);
}

async function openGraph({ workspace }: GlobalFlags): Promise<ProductGraph> {
  const store = await openStore(workspace);
  return openParquetGraph(store, await currentRunId(store, workspace));
}

function unknown(kind: 'product' | 'customer', id: string): never {
  throw new InputError(`The last run has no ${kind} "${id}". Give a ${kind}_id as the reviews have it.`);
}

const nameOf = ({ product_id, product_title }: ProductName): string =>
  product_title === null ? product_id : `${product_title} (${product_id})`;

function describe(products: (ProductName & { reason: string })[], ifNone: string): string[] {
  return products.length === 0 ? [ifNone] : products.flatMap((item) => [nameOf(item), `  ${item.reason}`]);
}
