import { randomBytes } from 'node:crypto';

/** Names the last run that ended well. */
export const CURRENT_KEY = 'current.json';

/** What a server keeps to search quickly. It can be made again. */
export const SEARCH = 'search/';

export interface Current {
  run_id: string;
  /** Where that is the demo: the last run on real reviews, which `add` goes on from. */
  real_run_id?: string;
}

/** Where each thing of a run is stored; see docs/reference/formats.md. */
export function runKeys(runId: string) {
  const root = `runs/${runId}/`;
  return {
    root,
    run: `${root}run.json`,
    /** What only later stages of the same run read. */
    work: `${root}work/`,
    /** Only in format 1. */
    reviews: `${root}reviews/`,
    plan: `${root}plan.json`,
    /** What the run made of the collection. */
    merged: (name = ''): string => `${root}merged/${name && `${name}/`}`,
    months: `${root}work/months/`,
    month: (month: string): string => `${root}work/months/month=${month}/`,
    shards: `${root}work/shards/`,
    shard: (shard: number): string => `${root}work/shards/shard=${shard}/`,
    sample: `${root}work/sample/`,
    /** Beside the sample: what else training is told. */
    lesson: `${root}work/sample/lesson.json`,
    /** What the encoder read for training, so that analysis need not. */
    sampleVectors: `${root}work/sample-vectors.txt`,
    themes: `${root}themes.json`,
    counts: `${root}counts.json`,
    models: `${root}models.json`,
    table: (name = ''): string => `${root}tables/${name && `${name}/`}`,
    overlay: (name = ''): string => `${root}overlays/${name && `${name}/`}`,
    neighbours: `${root}neighbours.json`,
    changes: `${root}changes.json`,
    /** Present once a run that took reviews out has cleared the older runs of them. */
    erased: `${root}erased.json`,
    summary: `${root}summary.json`,
    findings: `${root}findings.jsonl`,
    findingPlaces: `${root}finding-places.parquet`,
    findingsCsv: `${root}findings.csv`,
    explanations: `${root}explanations.json`,
    report: `${root}report.html`,
  } as const;
}

/** Sorts by time. */
export function newRunId(now: Date): string {
  return `${now.toISOString().replace(/[-:.]/g, '').replace('T', '-').slice(0, 18)}-${randomBytes(2).toString('hex')}`;
}
