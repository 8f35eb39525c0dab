import { randomBytes } from 'node:crypto';
import { readDocument } from './documents';
import type { ObjectStore } from './ports';
import type { StagedFile } from './staged-file';

/** `runs/<id>/run.json`: what every stage after ingest starts from. It also holds the settings, which are the pipeline's. */
export interface RunRecord {
  run_id: string;
  started_at: string;
  synthetic: boolean;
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
    gathered: (shard: number): string => `${root}work/gathered/${shard}.json`,
    counts: `${root}counts.json`,
    models: `${root}models.json`,
    table: (name: string): string => `${root}tables/${name}/`,
    summary: `${root}summary.json`,
    findings: `${root}findings.jsonl`,
    findingsCsv: `${root}findings.csv`,
    explanations: `${root}explanations.json`,
    report: `${root}report.html`,
  } as const;
}

/** Sorts by time. */
export function newRunId(now: Date): string {
  return `${now.toISOString().replace(/[-:.]/g, '').replace('T', '-').slice(0, 18)}-${randomBytes(2).toString('hex')}`;
}

export function readRunRecord(store: ObjectStore, runId: string): Promise<RunRecord> {
  return readDocument<RunRecord>(store, runKeys(runId).run);
}

export function stagedRows(files: StagedFile[]): number {
  return files.reduce((total, file) => total + file.read - file.rejected, 0);
}
