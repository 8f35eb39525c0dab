import { writeFileSync } from 'node:fs';
import { sentencesOf } from '../../lib/analysis/text/sentences';
import { readReviews } from '../../lib/hosts/local/input/read-reviews';
import { seededRandom, shuffle } from '../../lib/support/random';
import { type Contest, resultOf } from '../arena';
import { race } from '../measure';

/** All of the catalog's would take the peer an hour, so its time is worked out from so many, drawn at random. */
const PEER_SENTENCES = 6000;

export const encoderPeer: Contest = async (arena) => {
  const catalog = arena.data('catalog.tsv.gz');
  const sentences: string[] = [];
  for await (const batch of readReviews([catalog], {})) sentences.push(...batch.flatMap(sentencesOf));
  const drawn = shuffle([...sentences], seededRandom(1)).slice(
    0,
    Math.ceil(PEER_SENTENCES * Math.min(1, arena.options.scale)),
  );
  writeFileSync(arena.path('sentences.json'), JSON.stringify(drawn));
  const [ours, peer] = await race(
    arena.options.repeats,
    () => arena.fresh(['run', catalog, '--encoder', 'english']),
    () => arena.peer('sentence_peer', arena.path('sentences.json')),
  );
  const seconds = (JSON.parse(peer.stdout).seconds * sentences.length) / drawn.length;
  const results = [
    resultOf('reviewops run', ours, JSON.parse(ours.stdout).timings),
    { who: 'sentence-transformers, scaled up', seconds, quality: { sentences: sentences.length, timed: drawn.length } },
  ];
  return [{ work: 'First run on the catalog', results, ratios: { 'times as fast': seconds / ours.seconds } }];
};

export const encoderCost: Contest = async (arena) => {
  const input = await arena.reviews(1_000_000);
  const names = ['english', 'none'];
  const runs = await race(
    arena.options.repeats,
    ...names.map((name) => () => arena.fresh(['run', input, '--encoder', name])),
  );
  const results = runs.map((run, i) => resultOf(`--encoder ${names[i]}`, run, JSON.parse(run.stdout).timings));
  return [
    { work: 'The encoder, 1 million reviews', results, ratios: { 'times as long': runs[0].seconds / runs[1].seconds } },
  ];
};
