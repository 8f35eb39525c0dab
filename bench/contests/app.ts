import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, rmSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CaseList } from '../../lib/cases/listing';
import { indexedRun } from '../../lib/hosts/local/search/find-reviews';
import { indexPath } from '../../lib/hosts/local/search/index-schema';
import { MIN_INDEXED_REVIEWS } from '../../lib/hosts/local/serving/housekeeper';
import { pick, seededRandom } from '../../lib/support/random';
import type { Status } from '../../lib/web/answers';
import type { ProductList } from '../../lib/web/product-ranking';
import { type Arena, CLI, type Contest, type Outcome } from '../arena';
import { measure } from '../measure';
import { split } from '../split';

const REVIEWS = 1_000_000;
const ROUNDS = 60;
/** A person reads between two clicks. */
const PAUSE_MILLISECONDS = 50;
const MOST_INDEXING_MILLISECONDS = 1_800_000;
const TARGET_MILLISECONDS = { meaning: 1000, others: 200 };

/** From rare to in most reviews. */
const WORDS = ['mold', 'caught fire', 'refund', 'stopped working', 'battery', 'waste of money', 'good', 'great', 'the'];
const MEANINGS = [
  'it smells burnt',
  'my child was hurt',
  'the parcel came late',
  'I cannot log in',
  'it broke after a week',
];

type Question = () => Promise<unknown>;

/** The workspace is made once for a kept scratch folder, and served from a copy. */
async function prepare(arena: Arena): Promise<{ workspace: string; add: string[] }> {
  const { scale, encoder, threads } = arena.options;
  const [original, workspace, later] = [`app-${basename(encoder)}`, 'app-copy', 'app-part-1.tsv'].map((name) =>
    arena.path(name),
  );
  const flags = ['--encoder', encoder, '--threads', String(threads), '--json', '-w'];
  if (!existsSync(`${original}/cases`)) {
    const sizes = [Math.ceil((REVIEWS * scale) / 100)];
    const [history] = await split(await arena.reviews(REVIEWS), arena.path('app-part'), sizes, 'latest');
    await measure([...CLI, 'run', history, ...flags, original]);
  }
  rmSync(workspace, { recursive: true, force: true });
  cpSync(original, workspace, { recursive: true });
  return { workspace, add: [...CLI, 'add', later, ...flags, workspace] };
}

async function questionsFor(
  get: <Answer>(path: string) => Promise<Answer>,
  hasMeaning: boolean,
): Promise<Record<string, Question>> {
  const random = seededRandom(1);
  const { cases } = await get<CaseList>('/v1/cases?limit=200');
  const { products } = await get<ProductList>('/v1/products?limit=500&sort=reviews');
  const search = (q: string, mode: string): Promise<unknown> =>
    get(`/v1/reviews?${new URLSearchParams({ q, mode, limit: '25' })}`);
  const both = (...paths: string[]): Promise<unknown> => Promise.all(paths.map(get));
  const openCase = (id: string): Promise<unknown> => both(`/v1/cases/${id}`, `/v1/reviews?case=${id}&limit=10`);
  const openProduct = (id: string): Promise<unknown> =>
    both(`/v1/products/${id}`, `/v1/cases?product_id=${id}&status=all`);
  return {
    inbox: () => get('/v1/cases'),
    ...(cases.length > 0 && { case: () => openCase(pick(cases, random).id) }),
    product: () => openProduct(encodeURIComponent(pick(products, random).product_id)),
    words: () => search(pick(WORDS, random), 'words'),
    ...(hasMeaning && { meaning: () => search(pick(MEANINGS, random), 'meaning') }),
  };
}

/** Asks each question in turn for as long as `goesOn` says. */
async function ask(
  work: string,
  questions: Record<string, Question>,
  goesOn: (round: number) => boolean,
): Promise<Outcome> {
  const times = new Map(Object.keys(questions).map((name): [string, number[]] => [name, []]));
  for (let round = 0; round === 0 || goesOn(round); round++) {
    for (const [name, question] of Object.entries(questions)) {
      const startedAt = performance.now();
      await question();
      times.get(name)?.push(performance.now() - startedAt);
      await sleep(PAUSE_MILLISECONDS);
    }
  }
  const results = Array.from(times, ([who, all]) => {
    const at = (share: number): number => all.sort((a, b) => a - b)[Math.ceil(share * all.length) - 1];
    return { who, quality: { 'median ms': at(0.5), 'p95 ms': at(0.95), 'most ms': at(1), asked: all.length } };
  });
  const ofTarget = results.map(
    ({ who, quality }) => quality['p95 ms'] / TARGET_MILLISECONDS[who === 'meaning' ? who : 'others'],
  );
  return { work, results, ratios: { 'of its target, for the slowest 95th percentile': Math.max(...ofTarget) } };
}

export const app: Contest = async (arena) => {
  const { workspace, add } = await prepare(arena);
  const [program, ...args] = [...CLI, 'serve', '--port', '0', '--json', '-w', workspace];
  const server = spawn(program, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  try {
    const [line] = await Promise.race([once(server.stdout, 'data'), exited.then(() => [])]);
    if (!line) throw new Error('serve did not start.');
    const { url } = JSON.parse(String(line));
    const get = async <Answer>(path: string): Promise<Answer> => {
      const response = await fetch(url + path);
      if (!response.ok) throw new Error(`${path} failed: ${await response.text()}`);
      return response.json();
    };
    const runOf = async () => (await get<Status>('/v1/status')).run as NonNullable<Status['run']>;
    const untilIndexed = async (): Promise<number> => {
      const [startedAt, { run_id, reviews }] = [performance.now(), await runOf()];
      while (reviews >= MIN_INDEXED_REVIEWS && indexedRun(workspace) !== run_id) {
        if (performance.now() - startedAt > MOST_INDEXING_MILLISECONDS) throw new Error('The index was not made.');
        await sleep(200);
      }
      return (performance.now() - startedAt) / 1000;
    };

    const indexing = await untilIndexed();
    const questions = await questionsFor(get, (await runOf()).has_meaning);
    const idle = await ask(
      'The app at 1 million reviews',
      questions,
      (round) => round < ROUNDS * Math.min(1, arena.options.scale),
    );
    let hasEnded = false;
    const adding = measure(add).finally(() => {
      hasEnded = true;
    });
    const [added, busy] = await Promise.all([adding, ask('The same while 1% is added', questions, () => !hasEnded)]);
    await sleep(500);
    const megabytes = (statSync(indexPath(workspace), { throwIfNoEntry: false })?.size ?? 0) / 2 ** 20;
    idle.results.push({ who: 'making the index', seconds: indexing, quality: { megabytes } });
    busy.results.push(
      { who: 'the add', seconds: added.seconds },
      { who: 'the index after it', seconds: await untilIndexed() },
    );
    return [idle, busy];
  } finally {
    server.kill();
    await exited;
  }
};
