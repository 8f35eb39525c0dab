/** What only a workspace on AWS holds; see docs/reference/aws-runs.md. */
export const INCOMING = 'incoming/';
/** Where the app puts a file until someone adds it, so that a preview starts no run. */
export const UPLOADS = 'uploads/';
export const APP_INCOMING = `${INCOMING}app/`;
export const SCRATCH = 'scratch/';
export const ENDPOINT_MODELS = 'endpoints/';
export const ATHENA_FINDINGS = 'athena/findings/';
export const ATHENA_RESULTS = `${SCRATCH}athena/`;
export const TURN_KEY = 'turn.json';
export const UPLOAD_HOLDS = `${SCRATCH}uploading/`;

export const SCRATCH_DAYS = 7;

/** What the steps of one execution hand to each other. A life-cycle rule removes it. */
export function scratchKeys(runId: string) {
  const root = `${SCRATCH}${runId}/`;
  return {
    root,
    request: `${root}request.json`,
    uploads: `${root}uploads.json`,
    /** All the items of a stage, and the JSON array of those left to do, which its map state reads. */
    planned: (stage: string): string => `${root}planned/${stage}.json`,
    items: (stage: string): string => `${root}items/${stage}.json`,
    ingested: (digest: string): string => `${root}ingested/${digest}.json`,
    results: (stage: string): string => `${root}results/${stage}/`,
    job: (stage: string): string => `${root}jobs/${stage}.json`,
    training: (stage: string): string => `${root}training/${stage}/`,
    blazingText: `${root}blazingtext/`,
    /** Step Functions does not tell a map state why one of its items failed. */
    itemFailure: `${root}item-failure.json`,
  } as const;
}
