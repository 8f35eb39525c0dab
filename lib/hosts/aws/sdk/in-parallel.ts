import { Readable } from 'node:stream';

/** Enough to hide S3's latency, and under the SDK's 50 sockets. */
const REQUESTS_AT_ONCE = 24;

/** Calls `request` for each item, several at a time. Results keep the order of the items. */
export async function inParallel<Item, Result>(
  items: readonly Item[],
  request: (item: Item, index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  await Readable.from(items.keys()).forEach(
    async (index: number) => {
      results[index] = await request(items[index], index);
    },
    { concurrency: REQUESTS_AT_ONCE },
  );
  return results;
}
