import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { currentRunId } from '../../lib/cli/current-run';
import type { Finding } from '../../lib/detectors/kinds';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { runKeys } from '../../lib/workspace/run';
import { type Contest, resultOf } from '../arena';
import { race } from '../measure';

/** A planted review that is not ranked at all adds nothing, which counts against our short list. */
export function averagePrecision(ranked: string[], planted: Set<string>): number {
  let [hits, total] = [0, 0];
  ranked.forEach((id, rank) => {
    if (planted.has(id)) total += ++hits / (rank + 1);
  });
  return total / planted.size;
}

export const misfiled: Contest = async (arena) => {
  const { planted, repeats } = arena.options;
  if (planted === undefined) throw new Error('The misfiled contest needs --planted DIR.');
  const [input, truthPath] = ['planted.tsv', 'truth.json'].map((name) => join(planted, name));
  const truth = new Set(Object.keys(JSON.parse(readFileSync(truthPath, 'utf8')).misfiled_review));
  const [ours, cleanlab] = await race(
    repeats,
    () => arena.fresh(['run', input]),
    () => arena.peer('cleanlab_peer', input, truthPath),
  );
  // Each run empties the workspace, so only the last one's findings are left to read.
  const store = new FolderStore(arena.workspace);
  const { findings } = runKeys(await currentRunId(store, arena.workspace));
  const lines = readFileSync(store.locate(findings), 'utf8').split('\n').filter(Boolean);
  const flagged = lines.flatMap((line) => {
    const finding: Finding = JSON.parse(line);
    return finding.kind === 'misfiled_review' ? [finding.review_id] : [];
  });
  const own = averagePrecision(flagged, truth);
  const theirs = Math.max(
    ...Object.values<string[]>(JSON.parse(cleanlab.stdout)).map((it) => averagePrecision(it, truth)),
  );
  const results = [
    resultOf('reviewops run', ours, { average_precision: own }),
    resultOf('cleanlab, its best score', cleanlab, { average_precision: theirs }),
  ];
  return [
    { work: 'Misfiled reviews, planted catalog', results, ratios: { 'times the average precision': own / theirs } },
  ];
};
