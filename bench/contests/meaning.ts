import { writeFileSync } from 'node:fs';
import { clausesOf } from '../../lib/analysis/text/clauses';
import { sentencesOf } from '../../lib/analysis/text/sentences';
import { readReviews } from '../../lib/hosts/local/input/read-reviews';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { sumBy } from '../../lib/support/numbers';
import { seededRandom, shuffle } from '../../lib/support/random';
import { runKeys } from '../../lib/workspace/run';
import { readTable } from '../../lib/workspace/tables/stored-tables';
import { type Arena, type Contest, type Result, resultOf } from '../arena';
import { allReviews } from '../catalog';
import type { Measured } from '../measure';
import { addOutcome, runThenAdd } from './add';

/** All of the catalog's would take the peer an hour, so its time is worked out from so many, drawn at random. */
const PEER_SENTENCES = 6000;

/** A run with the encoder, and how many of the clauses that read. */
async function encodedResult(arena: Arena, run: Measured, input: string): Promise<Result> {
  let clauses = 0;
  for await (const batch of readReviews([input], {})) clauses += sumBy(batch, (review) => clausesOf(review).length);
  const scores = runKeys(JSON.parse(run.stdout).run_id).table('scores');
  const [{ encoded }] = await readTable<{ encoded: number }>(new FolderStore(arena.workspace), [scores], {
    sql: "SELECT coalesce(sum(len(split(vectors, ' '))), 0)::BIGINT AS encoded FROM stored",
  });
  return resultOf('--encoder english', run, { clauses, 'share encoded': encoded / clauses });
}

export const encoderPeer: Contest = async (arena) => {
  const catalog = arena.data('catalog.tsv.gz');
  const reviews = await allReviews(catalog);
  const sentences = reviews.flatMap(sentencesOf);
  const timed = Math.ceil(PEER_SENTENCES * Math.min(1, arena.options.scale));
  const drawn = shuffle([...sentences], seededRandom(1)).slice(0, timed);
  writeFileSync(arena.path('sentences.json'), JSON.stringify(drawn));
  const ours = await runThenAdd(arena, catalog, reviews.length / 100, 'latest', 'english');
  const peer = await arena.torchPeer('sentence_peer', arena.path('sentences.json'));
  const seconds = (JSON.parse(peer.stdout).seconds * sentences.length) / drawn.length;
  const results = [await encodedResult(arena, ours[0], catalog), { who: 'sentence-transformers, scaled up', seconds }];
  return [
    { work: 'First run on the catalog', results, ratios: { 'times as fast': seconds / ours[0].seconds } },
    addOutcome('the latest 1% to that', ours),
  ];
};

export const encoderCost: Contest = async (arena) => {
  const [input, added] = [await arena.reviews(1_000_000), 10_000 * arena.options.scale];
  const plain = await runThenAdd(arena, input, added, 'latest', 'none');
  const encoded = await runThenAdd(arena, input, added, 'latest', 'english');
  const results = [resultOf('--encoder none', plain[0]), await encodedResult(arena, encoded[0], input)];
  return [
    {
      work: 'The encoder, 1 million reviews',
      results,
      ratios: { 'times as long': encoded[0].seconds / plain[0].seconds },
    },
    addOutcome('the latest 1% to that, without the encoder', plain),
    addOutcome('the latest 1% to that, with it', encoded),
  ];
};
