import { evidenceLine } from '../../detectors/evidence-rows';
import type { Finding } from '../../detectors/kinds';
import { KIND_DISPLAYS, OWN_FIELDS } from '../../detectors/kinds';

type Cell = string | number | null | undefined;

function ownField(name: string): (finding: Finding) => Cell {
  return (finding) => {
    const value = Reflect.get(finding, name);
    return Array.isArray(value) ? value.join(', ') : value;
  };
}

const COLUMNS: Record<string, (finding: Finding) => Cell> = {
  kind: (finding) => finding.kind,
  score: (finding) => Number(finding.score.toFixed(4)),
  product_id: (finding) => finding.product_id,
  product_title: (finding) => finding.product_title,
  product_category: (finding) => finding.product_category,
  reason: (finding) => finding.reason,
  suggested_category: ownField('suggested_category'),
  since: ownField('since'),
  terms: ownField('terms'),
  review_id: ownField('review_id'),
  quote: (finding) => finding.evidence.quotes[0]?.text,
  id: (finding) => finding.id,
  evidence: ({ kind, evidence }) => evidenceLine(evidence, KIND_DISPLAYS[kind].labels),
  // Spreadsheets refer to columns by place, so those above stay where they are, and a new kind's fields come after them.
  ...Object.fromEntries(Object.keys(OWN_FIELDS).map((name) => [name, ownField(name)])),
};

// Where lists are separated by semicolons, Excel ignores these quotes and starts a cell after any
// semicolon, so a formula sign is disarmed there too. Some locales accept the full-width signs.
const FORMULA_START = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

function csvCell(value: Cell): string {
  if (typeof value !== 'string') return String(value ?? '');
  const oneLine = value.replace(/\p{Cc}+/gu, ' ');
  return `"${oneLine.replace(FORMULA_START, "$1'").replaceAll('"', '""')}"`;
}

/** The byte order mark tells Excel that the file is UTF-8. */
export const FINDINGS_CSV_HEADER = `\ufeff${Object.keys(COLUMNS).join(',')}\r\n`;

/** One line of `findings.csv`, with its line end. No cell can become a formula. */
export function findingCsvRow(finding: Finding): string {
  const cells = Object.values(COLUMNS).map((column) => csvCell(column(finding)));
  return `${cells.join(',')}\r\n`;
}
