import { readReviews } from '../../hosts/local/input/read-reviews';
import { localShelf } from '../../hosts/local/threads/local-shelf';
import { defaultThreads, withWorkers } from '../../hosts/local/threads/worker-pool';
import { openStore } from '../../hosts/open-store';
import { type Tagged, tagReviews } from '../../pipeline/tagging';
import { printable } from '../../support/wording';
import { checkFlags, type RunFlags } from '../checked-flags';
import { write } from '../output';
import { reportRejects } from '../report-rejects';
import { withProgress } from '../terminal-progress';

export async function tag(paths: string[], flags: RunFlags): Promise<void> {
  const { settings, local } = checkFlags(flags);
  const store = await openStore(flags.workspace);
  const encoder = { name: settings.encoder, isAsked: flags.encoder !== undefined };
  await withProgress((progress) =>
    withWorkers(local.threads ?? defaultThreads(), async (pool) => {
      const tagging = {
        store,
        shelf: localShelf(pool, progress),
        encoder,
        warn: (message: string) => progress.note(`Warning: ${message}`),
      };
      for await (const batch of tagReviews(readReviews(paths, settings.read, reportRejects()), tagging)) {
        await write(batch.map((it) => `${flags.json ? JSON.stringify(it) : describe(it)}\n`).join(''));
      }
    }),
  );
}

function describe({ review_id, themes, urgent }: Tagged): string {
  const signs = { negative: '-', neutral: '', positive: '+' };
  const cells = [
    review_id,
    ...(urgent ? [`URGENT: ${urgent.class}`] : []),
    ...themes.map((it) => signs[it.sentiment] + it.name),
  ];
  return printable(cells.join('  ')).replaceAll('\n', ' ');
}
