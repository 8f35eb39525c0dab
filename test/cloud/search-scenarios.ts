import { AthenaClient } from '@aws-sdk/client-athena';
import { deskOf } from '../../lib/desk/desk';
import { AthenaReviews } from '../../lib/hosts/aws/search/athena-reviews';
import { DeployedReviews } from '../../lib/hosts/aws/search/deployed-reviews';
import { keptFor } from '../../lib/hosts/aws/search/kept-shards';
import { parquetReviews } from '../../lib/search/parquet-reviews';
import { prune } from '../../lib/workspace/prune';
import { expectProblem } from '../api/contract';

/** For a deployment that takes every collection for large. Its last run added to the product of `caseOf`, and no other. */
export function searchScenarios(aws, api, caseOf) {
  const search = (request) => api.get(`/v1/reviews?${new URLSearchParams(request)}`);
  const OTHER_PRODUCT = 'DEMO-P406';

  /** Holds the answer to that of a scan of all the run's files, as a laptop makes it. */
  async function expectAsScanned({ offset = 0, limit = 20, ...request }) {
    const desk = deskOf({ store: aws.store, finder: parquetReviews(aws.store), refreshMilliseconds: 0 });
    const scanned = await desk.reviews.search(request, { offset, limit }).finally(() => desk.shelf.close());

    expect((await search({ ...request, offset, limit })).body).toEqual(scanned);
    return scanned;
  }

  test.each([
    ['a product that has changed since the base', () => ({ product_id: caseOf().product_ids[0] })],
    ['a product that has not', () => ({ product_id: OTHER_PRODUCT, q: 'cat', stars: '4-5', offset: 2, limit: 5 })],
    ['a case', () => ({ case: caseOf().id, offset: 3 })],
  ])('the reviews of %s come from one shard', async (_, requestOf) => {
    expect((await expectAsScanned(requestOf())).reviews.length).toBeGreaterThan(0);

    const read = aws.calls('s3:GetObject').map(({ key }) => key);
    expect(read.filter((key) => /^collection\/|\/shards\//.test(key))).toEqual([expect.stringContaining('/shards/')]);
    expect(aws.calls('athena:StartQueryExecution')).toEqual([]);
  });

  test("the reviews of several products are joined from several runs' shards, each once", async () => {
    const [runId, product_ids] = [await aws.currentRunId(), [OTHER_PRODUCT, ...caseOf().product_ids]];
    const scan = (query, page) => parquetReviews(aws.store).find(runId, query, page);
    const all = await Promise.all(product_ids.map((product_id) => scan({ product_id }, { offset: 0, limit: 1000 })));
    const ids = all.flatMap(({ reviews }) => reviews.map(({ review_id }) => review_id));
    const page = { offset: 4, limit: ids.length - 8 };

    const found = await new DeployedReviews(aws.store, null, 0).find(runId, { ids, product_ids }, page);

    expect(found).toEqual({ ...(await scan({ ids }, page)), total: ids.length });
  });

  test.each([
    ['no filter', {}],
    ['words, on a later page', { q: 'the love', offset: 10 }],
    ['a category, stars and days', { category: 'Pet_Products', stars: '1-3', since: '2024-03', until: '2024-03-15' }],
  ])('Athena answers a search with %s', async (_, request) => {
    expect((await expectAsScanned(request)).reviews.length).toBeGreaterThan(0);

    expect(aws.calls('athena:StartQueryExecution')).toHaveLength(2);
  });

  test("a user's text is a value to Athena, whatever it holds", async () => {
    expect((await expectAsScanned({ category: "x' OR '?' <> '" })).total).toBe(0);

    expect(
      aws
        .calls('athena:StartQueryExecution')
        .map(({ QueryString }) => QueryString)
        .join(),
    ).not.toContain(' OR ');
  });

  test('a search over the cap on bytes says what to do', async () => {
    const [{ WorkGroupConfiguration: workgroup }] = aws.deployed.ofType('Athena::WorkGroup');
    const { BytesScannedCutoffPerQuery } = workgroup;
    workgroup.BytesScannedCutoffPerQuery = 1000;

    const answer = await search({ q: 'capped' });

    Object.assign(workgroup, { BytesScannedCutoffPerQuery });
    expectProblem(answer, 400, /searchGigabytes/);
  });

  test('a search that outlasts its request goes on, and gives all its pages when it is repeated', async () => {
    const parts = { client: aws.client(AthenaClient), workgroup: 'reviewops-search', database: 'reviewops' };
    const asked = [await aws.currentRunId(), { stars: [1, 2, 3, 4, 5] }, { offset: 0, limit: 5000 }];
    const find = (deadline) => new AthenaReviews({ ...parts, deadline: () => deadline }).find(...asked);
    jest.spyOn(Date, 'now').mockReturnValue(Date.now());
    const before = aws.athena.queries.size;

    await expect(find(0)).rejects.toMatchObject({ status: 503, message: expect.stringMatching(/Repeat it/) });
    const found = await find(Infinity);

    expect(found.reviews.length).toBeGreaterThan(1000);
    expect(found).toEqual(await parquetReviews(aws.store).find(...asked));
    expect(aws.athena.queries.size - before).toBe(2);
  });

  test('the shards outlast the pruning of their runs, and no other working file is kept', async () => {
    await prune(aws.store, 1, await keptFor(aws.store, await aws.currentRunId()));

    expect((await expectAsScanned({ product_id: OTHER_PRODUCT })).total).toBeGreaterThan(0);
    const kinds = (await aws.store.list('runs/')).flatMap(({ key }) => /\/work\/([\w-]+)/.exec(key)?.[1] ?? []);
    expect(new Set(kinds)).toEqual(new Set(['shards', 'shard-index']));
  });
}
