import { evidenceLine } from '../../detectors/evidence-rows';
import type { Finding } from '../../detectors/kinds';
import { FINDING_KINDS, KIND_DISPLAYS } from '../../detectors/kinds';
import { count, monthName, plural, shortened } from '../../support/wording';
import type { Skipped, Summary } from '../../workspace/summary';
import { reviewCount } from '../../workspace/summary';
import { describeModels } from './describe-models';

const LINES_SHOWN = 5;

/** The closing summary of a run: what to distrust first, then what was read, what was found and where it is. */
export function describeRun(summary: Summary, top: Finding[], news = new Set<string>()): string[] {
  const { period } = summary;
  const span = period ? `, ${[...new Set([period.from, period.until].map(monthName))].join(' to ')}` : '';
  const skippedKinds = new Set(summary.skipped.map(({ analysis }) => analysis));
  const paragraphs = [
    atMost(summary.warnings.map((warning) => `Warning: ${warning}`)),
    summary.synthetic
      ? ['Demo: these reviews are synthetic. For your own, give a file to the "add" command, or drop it on the app.']
      : [],
    [
      `${plural(reviewCount(summary), 'review')} of ${plural(summary.products, 'product')}${span}`,
      ...describeCounts(summary),
      ...describeFiles(summary),
    ],
    // A run of an earlier release has no count of a later kind.
    ...FINDING_KINDS.filter((kind) => kind in summary.findings && !skippedKinds.has(kind)).map((kind) => [
      `${KIND_DISPLAYS[kind].heading ?? KIND_DISPLAYS[kind].many}: ${count(summary.findings[kind])}`,
      ...top.filter((finding) => finding.kind === kind).flatMap((it) => describeFinding(it, news.has(it.id))),
    ]),
    describeComplaints(summary),
    describeChanges(summary),
    describeSkipped(summary.skipped),
    // Scores on generated text say nothing about quality.
    summary.synthetic ? [] : describeModels(summary.models),
    [`Report:   ${summary.paths.report}`, `Findings: ${summary.paths.findings_csv}`],
  ];
  return paragraphs.filter((lines) => lines.length > 0).flatMap((lines) => ['', ...lines]);
}

function describeCounts({ rows, collection, changes }: Summary): string[] {
  const read = `${count(rows.read)} read, ${plural(rows.duplicates, 'repeat')}, ${count(rows.filtered)} filtered, ${count(rows.rejected)} rejected`;
  const moves = (['added', 'edited', 'unchanged', 'removed'] as const).flatMap((move) =>
    collection?.[move] ? `${count(collection[move])} ${move}` : [],
  );
  return [rows.read > 0 ? read : '', changes ? moves.join(', ') : ''].filter(Boolean).map((line) => `  ${line}`);
}

function describeComplaints({ main_complaints: main = [] }: Summary): string[] {
  const lines = main.map(({ theme, reviews }) => `  ${theme.replaceAll('\n', ' ')}: ${plural(reviews, 'review')}`);
  return lines.length > 0 ? ['Main complaints, over all products', ...lines] : [];
}

function describeChanges({ changes, training, similar_products: similar }: Summary): string[] {
  if (!changes) return [];
  const lines = [`Since the last run: ${count(changes.new)} new, ${count(changes.gone)} gone`];
  const { new: come = 0, gone = 0 } = changes.by_retraining ?? {};
  if (training?.reason) lines.push(`The models were trained again, since ${training.reason}.`);
  if (come + gone > 0)
    lines.push(
      `That alone made ${plural(come, 'finding')} appear and ${count(gone)} go, which are not counted as news.`,
    );
  if (similar?.reviews_since) {
    lines.push(
      `Similar products are as of ${similar.as_of.slice(0, 10)}, before the last ${plural(similar.reviews_since, 'review')}.`,
    );
  }
  return lines;
}

export function describeSkipped(skipped: Skipped[]): string[] {
  return skipped.map(({ analysis, reason }) => `Skipped ${analysis.replaceAll('_', ' ')}: ${reason}`);
}

function describeFinding({ kind, product_id, product_title, reason, evidence }: Finding, isNew: boolean): string[] {
  const name = product_title === null ? product_id : `${shortened(product_title, 70)} (${product_id})`;
  const marked = evidence.quotes[0]?.marked;
  const details = [reason, evidenceLine(evidence, KIND_DISPLAYS[kind].labels), marked && `"${marked}"`].filter(Boolean);
  return [`  ${isNew ? 'New: ' : ''}${name}`, ...details.map((line) => `    ${line}`)].map((line) =>
    line.replaceAll('\n', ' '),
  );
}

function describeFiles({ files, passed_over }: Summary): string[] {
  const described = files.map(({ name, format, mapping, rejects }) => {
    const renamed = Object.entries(mapping).filter(([column, source]) => column !== source);
    const columns = renamed.map(([column, source]) => `${column} = ${source}`).join(', ') || 'as named';
    return `  ${name}: ${format}; columns ${columns}${rejects ? `; rejects in ${rejects}` : ''}`;
  });
  const passed = passed_over.map(({ name, reason }) => `  Passed over ${name}: ${reason}`);
  return [described, passed].flatMap(atMost);
}

function atMost(lines: string[]): string[] {
  const more = lines.length - LINES_SHOWN;
  return more > 0 ? [...lines.slice(0, LINES_SHOWN), `  and ${count(more)} more: see the report`] : lines;
}
