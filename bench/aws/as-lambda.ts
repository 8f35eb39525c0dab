import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { measure } from '../measure';
import type { StepUsage } from './step';

export const LAMBDA = { seconds: 900, megabytes: 3008, heapMegabytes: 2700, diskMegabytes: 10_240 };

/** Runs step.ts within a Lambda's limits. `disk` stands for its temporary folder. */
export async function asLambda(workspace: string, runId: string, stage: string, disk: string): Promise<StepUsage> {
  mkdirSync(disk, { recursive: true });
  const { stdout } = await measure([
    ...['env', `TMPDIR=${disk}`, `AWS_LAMBDA_FUNCTION_MEMORY_SIZE=${LAMBDA.megabytes}`],
    ...[process.execPath, `--max-old-space-size=${LAMBDA.heapMegabytes}`, join(__dirname, 'bench-step.js')],
    ...[workspace, runId, stage],
  ]);
  return JSON.parse(stdout);
}
