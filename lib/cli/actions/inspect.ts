import { type ReadFile, readReviews } from '../../hosts/local/input/read-reviews';
import type { ReadOptions } from '../../reviews/read-options';
import type { RejectedRow } from '../../reviews/rejected-row';
import type { Review } from '../../reviews/review';
import { count, percent, plural, printable } from '../../support/wording';
import { checkFlags } from '../checked-flags';
import { type GlobalFlags, printResult, write } from '../output';

interface InspectedFile extends ReadFile {
  star_sum: number;
  /** The first few. */
  rejects: Pick<RejectedRow, 'file' | 'line' | 'cause'>[];
}

interface Inspection {
  files: InspectedFile[];
  passed_over: { name: string; reason: string }[];
  read: number;
  rejected: number;
  star_sum: number;
}

const SHOWN_REJECTS = 5;

export async function inspect(paths: string[], flags: GlobalFlags & ReadOptions & { rows?: boolean }): Promise<void> {
  const inspection = await inspectionOf(paths, checkFlags(flags).settings.read, flags.rows === true);
  if (!flags.rows) return printResult(flags, inspection, describe);
  const notes = inspection.files.flatMap((file) => notesOn(file).map((note) => `${file.name}: ${note}`));
  for (const note of [...notes, ...describeStrays(inspection)]) console.error(printable(note));
}

async function inspectionOf(paths: string[], options: ReadOptions, printsRows: boolean): Promise<Inspection> {
  const inspection: Inspection = { files: [], passed_over: [], read: 0, rejected: 0, star_sum: 0 };
  let tally: Pick<InspectedFile, 'star_sum' | 'rejects'> = { star_sum: 0, rejects: [] };
  const batches = readReviews(paths, options, {
    onReject({ file, line, cause }) {
      if (tally.rejects.length < SHOWN_REJECTS) tally.rejects.push({ file, line, cause });
    },
    onFile(file) {
      if (file.passed_over === null) inspection.files.push({ ...file, ...tally });
      else inspection.passed_over.push({ name: file.name, reason: file.passed_over });
      inspection.read += file.read;
      inspection.rejected += file.rejected;
      inspection.star_sum += tally.star_sum;
      tally = { star_sum: 0, rejects: [] };
    },
  });
  for await (const reviews of batches) {
    for (const review of reviews) tally.star_sum += review.star_rating ?? 0;
    if (printsRows) await write(reviews.map(lineOf).join(''));
  }
  return inspection;
}

function lineOf(review: Review): string {
  return `${JSON.stringify(review.attributes ? { ...review, attributes: JSON.parse(review.attributes) } : review)}\n`;
}

function describe(inspection: Inspection): string[] {
  const lines = [...inspection.files.flatMap((file) => [...describeFile(file), '']), ...describeStrays(inspection)];
  return [...lines, `In all: ${describeCounts(inspection)}`];
}

function describeFile(file: InspectedFile): string[] {
  const { name, format, mapping, products, matched, read, rejected } = file;
  const details = [format];
  if (read > 0 || products === 0) details.push(describeCounts(file));
  if (products > 0) details.push(plural(products, 'product'));
  if (matched !== null && (matched > 0 || (mapping.product_id && !mapping.product_title))) {
    details.push(`${plural(matched, 'review')} matched to metadata (${percent(matched / (read - rejected || 1), 1)})`);
  }
  const columns = Object.entries(mapping).map(([column, origin]) => `  ${column.padEnd(17)} <- ${origin}`);
  return [name, ...[...details, ...columns, ...notesOn(file)].map((line) => `  ${line}`)];
}

function describeCounts({ read, rejected, star_sum }: Pick<Inspection, 'read' | 'rejected' | 'star_sum'>): string {
  return `${plural(read, 'row')} read, ${count(rejected)} rejected, sum of stars ${count(star_sum)}`;
}

function notesOn({ name, warnings, rejects, rejected }: InspectedFile): string[] {
  const places = rejects.map(
    ({ file, line, cause }) => `Rejected ${file === name ? '' : `${file}, `}line ${line}: ${cause}.`,
  );
  const more = rejected > rejects.length ? [`Rejected ${plural(rejected - rejects.length, 'more row')}.`] : [];
  return [...warnings, ...places, ...more];
}

function describeStrays({ passed_over }: Inspection): string[] {
  return passed_over.map(({ name, reason }) => `Passed over ${name}: ${reason}.`);
}
