import { writeFileSync } from 'node:fs';
import { sentencesOf } from '../../lib/analysis/text/sentences';
import { readReviews } from '../../lib/hosts/local/input/read-reviews';
import { seededRandom, shuffle } from '../../lib/support/random';
import type { Arena, Contest, Outcome } from '../arena';
import { type Measured, race } from '../measure';
import { split } from '../split';
import { addToCopy, reviewsIn, withStages } from './add';

/** All of the catalog's would take the peer an hour, so its time is worked out from so many, drawn at random. */
const PEER_SENTENCES = 6000;

/** A file, less its latest 1%, and that 1%. */
const withLatestApart = (arena: Arena, input: string, reviews: number): Promise<string[]> =>
  split(input, arena.path('part'), [Math.max(1, Math.round(reviews / 100))], 'latest');

/** Adds to the workspace that `run` has left. */
async function addAfter(arena: Arena, run: Measured, later: string): Promise<Outcome> {
  const [add] = await race(arena.options.repeats, () => addToCopy(arena, arena.workspace, later, 'english'));
  return {
    work: 'Adding the latest 1% to that, with the encoder',
    results: [withStages('add', add)],
    ratios: { 'of the run': add.seconds / run.seconds },
  };
}

export const encoderPeer: Contest = async (arena) => {
  const catalog = arena.data('catalog.tsv.gz');
  const [history, later] = await withLatestApart(arena, catalog, await reviewsIn(catalog));
  const sentences: string[] = [];
  for await (const batch of readReviews([history], {})) sentences.push(...batch.flatMap(sentencesOf));
  const drawn = shuffle([...sentences], seededRandom(1)).slice(
    0,
    Math.ceil(PEER_SENTENCES * Math.min(1, arena.options.scale)),
  );
  writeFileSync(arena.path('sentences.json'), JSON.stringify(drawn));
  const [ours, peer] = await race(
    arena.options.repeats,
    () => arena.fresh(['run', history, '--encoder', 'english']),
    () => arena.peer('sentence_peer', arena.path('sentences.json')),
  );
  const seconds = (JSON.parse(peer.stdout).seconds * sentences.length) / drawn.length;
  const results = [
    withStages('reviewops run', ours),
    { who: 'sentence-transformers, scaled up', seconds, quality: { sentences: sentences.length, timed: drawn.length } },
  ];
  return [
    { work: 'First run on the catalog', results, ratios: { 'times as fast': seconds / ours.seconds } },
    await addAfter(arena, ours, later),
  ];
};

export const encoderCost: Contest = async (arena) => {
  const [history, later] = await withLatestApart(
    arena,
    await arena.reviews(1_010_000),
    1_000_000 * arena.options.scale,
  );
  const [plain, encoded] = await race(
    arena.options.repeats,
    ...['none', 'english'].map((name) => () => arena.fresh(['run', history, '--encoder', name])),
  );
  const results = [withStages('--encoder none', plain), withStages('--encoder english', encoded)];
  return [
    { work: 'The encoder, 1 million reviews', results, ratios: { 'times as long': encoded.seconds / plain.seconds } },
    await addAfter(arena, encoded, later),
  ];
};
