import { callsForMultilingual } from '../../analysis/encoder/language';
import { highest } from '../../support/collections';
import { rowKeysOf } from '../../workspace/collection';
import type { EncoderName, EncoderShelf, ObjectStore } from '../../workspace/ports';
import { readTable } from '../../workspace/tables/stored-tables';
import type { Run } from '../run';

export interface EncoderChoice {
  encoder: EncoderName | null;
  /** Why there is none, or not the one that the reviews call for. */
  fault: string | null;
}

/** What is looked at to tell the language: so many texts from each of so many files. */
const LOOK = { files: 6, texts: 500 };

export async function obtain(shelf: EncoderShelf, name: string): Promise<EncoderChoice> {
  const got = await shelf.obtain(name);
  return 'reason' in got
    ? { encoder: null, fault: got.reason }
    : { encoder: { name: got.name, digest: got.digest }, fault: null };
}

/** The encoder that `--encoder` stands for with these texts. */
export async function chooseEncoder(
  shelf: EncoderShelf,
  setting: string,
  texts: () => Promise<string[]>,
): Promise<EncoderChoice> {
  if (setting === 'none') return { encoder: null, fault: null };
  if (setting !== 'auto') return obtain(shelf, setting);
  const all = await texts();
  if (all.length === 0) return { encoder: null, fault: null };
  if (!callsForMultilingual(all)) return obtain(shelf, 'english');
  const multilingual = await obtain(shelf, 'multilingual');
  return multilingual.encoder ? multilingual : { ...(await obtain(shelf, 'english')), fault: multilingual.fault };
}

/** A few thousand of the collection's texts. */
export async function someTexts(store: ObjectStore, { collection }: Run): Promise<string[]> {
  const files = (await Promise.all(rowKeysOf(collection).map((prefix) => store.list(prefix)))).flat();
  const largest = highest(
    files.filter(({ key }) => key.endsWith('.parquet')),
    LOOK.files,
    ({ size }) => size,
  );
  const sql = `SELECT review_body FROM stored WHERE review_body IS NOT NULL ORDER BY version_key LIMIT ${LOOK.texts}`;
  const texts: string[] = [];
  for (const { key, size } of largest) {
    const rows = await readTable<{ review_body: string }>(store, [key], { sql });
    // A small batch must not count as much as a large one.
    const share = Math.ceil((LOOK.texts * size) / largest[0].size);
    texts.push(...rows.slice(0, share).map((row) => row.review_body));
  }
  return texts;
}
