import { count } from '../support/wording';

export interface EvidenceRow {
  label: string;
  value: string;
}

/** The labelled evidence of a finding of any kind, as text. What is null or empty is left out. */
export function evidenceRows(evidence: object, labels: Record<string, string>): EvidenceRow[] {
  return Object.entries(labels)
    .map(([field, label]) => ({ label, value: textOf(Reflect.get(evidence, field)) }))
    .filter(({ value }) => value !== '');
}

/** The same on one line. */
export function evidenceLine(evidence: object, labels: Record<string, string>): string {
  return evidenceRows(evidence, labels)
    .map(({ label, value }) => `${label}: ${value}`)
    .join(' | ');
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return Math.abs(value) < 1000 ? String(Number(value.toPrecision(3))) : count(value);
  return value instanceof Object ? JSON.stringify(value) : String(value ?? '');
}
