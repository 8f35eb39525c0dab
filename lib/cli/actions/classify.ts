import { type Classification, classifyInBatches } from '../../index';
import type { ReadOptions } from '../../reviews/read-options';
import { InputError } from '../../support/errors';
import { percent, printable } from '../../support/wording';
import { checkFlags } from '../checked-flags';
import type { GlobalFlags } from '../output';
import { write } from '../output';
import { reportRejects } from '../report-rejects';

export async function classify(paths: string[], flags: GlobalFlags & ReadOptions & { text?: string }): Promise<void> {
  const { workspace, text, json } = flags;
  if ((text === undefined) === (paths.length === 0)) throw new InputError('Give either a PATH or --text.');
  const input =
    text === undefined ? { paths, listener: reportRejects(), ...checkFlags(flags).settings.read } : { texts: [text] };
  for await (const batch of classifyInBatches({ workspace, ...input })) {
    await write(batch.map((it) => `${json ? JSON.stringify(it) : describe(it)}\n`).join(''));
  }
}

function describe({ review_id, category, sentiment }: Classification): string {
  const labels = [category, sentiment].map((it) => it && `${it.label} (${percent(it.probability)})`);
  return printable([review_id, ...labels].filter((cell) => cell !== null).join('  '));
}
