import { randomBytes } from 'node:crypto';
import type { RunSettings } from '../pipeline/settings';
import { InputError } from '../support/errors';
import { readDocument, writeDocument } from './documents';
import type { ObjectStore } from './ports';
import type { StagedFile } from './staged-file';

export const STAGES = [
  'ingest',
  'prepare',
  'count',
  'sample',
  'train',
  'analyze',
  'aggregate',
  'publish',
  'release',
] as const;

export type Stage = (typeof STAGES)[number];

/** `runs/<id>/run.json`: what every stage after ingest starts from. */
export interface Run {
  run_id: string;
  started_at: string;
  synthetic: boolean;
  settings: RunSettings;
  files: StagedFile[];
  /** Files that could not be read, where that does not stop the run. */
  unreadable: { name: string; reason: string }[];
  shards: number;
}

/** Names the last run that ended well. */
export const CURRENT_KEY = 'current.json';

export interface Current {
  run_id: string;
}

/** Where each thing of a run is stored; see docs/formats.md. */
export function runKeys(runId: string) {
  const root = `runs/${runId}/`;
  return {
    root,
    run: `${root}run.json`,
    /** What only later stages of the same run read. */
    work: `${root}work/`,
    reviews: `${root}reviews/`,
    month: (month: string): string => `${root}reviews/month=${month}/`,
    shards: `${root}work/shards/`,
    shard: (shard: number): string => `${root}work/shards/shard=${shard}/`,
    sample: `${root}work/sample/`,
    trials: (shard: number): string => `${root}work/trials/${shard}.json`,
    candidates: (shard: number): string => `${root}work/candidates/${shard}.json`,
    counts: `${root}counts.json`,
    models: `${root}models.json`,
    table: (name: string): string => `${root}tables/${name}/`,
    summary: `${root}summary.json`,
    findings: `${root}findings.jsonl`,
    findingsCsv: `${root}findings.csv`,
    report: `${root}report.html`,
  } as const;
}

/** Sorts by time. */
export function newRunId(now: Date): string {
  return `${now.toISOString().replace(/[-:.]/g, '').replace('T', '-').slice(0, 18)}-${randomBytes(2).toString('hex')}`;
}

/** Small enough for one Lambda, and large enough that loading the models is a small part of the work. */
const REVIEWS_PER_SHARD = 30_000;

/** Records what a run is to work on, once its files are staged. */
export async function planRun(store: ObjectStore, plan: Omit<Run, 'shards'>): Promise<Run> {
  const staged = stagedRows(plan.files);
  if (staged === 0) {
    const causes = [...plan.files.map((file) => ({ name: file.name, reason: whyEmpty(file) })), ...plan.unreadable];
    const lines = causes.slice(0, 10).map(({ name, reason }) => `${name}: ${reason}`);
    throw new InputError(['No reviews were found.', ...lines, 'See docs/input.md for what can be read.'].join('\n'));
  }
  const run = { ...plan, shards: Math.ceil(staged / REVIEWS_PER_SHARD) };
  await writeDocument(store, runKeys(run.run_id).run, run);
  return run;
}

export function loadRun(store: ObjectStore, runId: string): Promise<Run> {
  return readDocument<Run>(store, runKeys(runId).run);
}

export function stagedRows(files: StagedFile[]): number {
  return files.reduce((total, file) => total + file.read - file.rejected, 0);
}

function whyEmpty({ passed_over, product_keys, causes }: StagedFile): string {
  if (causes.length > 0) return `every row was rejected (${causes[0].cause})`;
  return passed_over ?? (product_keys.length > 0 ? 'it is product metadata' : 'it has no rows');
}
