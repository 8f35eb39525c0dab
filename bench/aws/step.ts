// `node bench-step.js WORKSPACE RUN_ID STAGE`: all of a stage in one process, as a warm Lambda does it. Prints what that took.
import { readdirSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fitDatabaseToLambda } from '../../lib/hosts/aws/storage/lambda-database';
import { obtainEncoder } from '../../lib/hosts/encoder/obtain';
import { shelfOf } from '../../lib/hosts/encoder/shelf';
import { FolderStore } from '../../lib/hosts/local/storage/folder-store';
import { SqliteTeamStore } from '../../lib/hosts/local/storage/sqlite-team-store';
import { loadRun } from '../../lib/pipeline/run';
import { STAGES } from '../../lib/pipeline/stages';
import { sum } from '../../lib/support/numbers';

export interface StepUsage {
  processorSeconds: number;
  peakMegabytes: number;
  diskMegabytes: number;
  /** To and from the store. */
  movedMegabytes: number;
  filesFetched: number;
}

const MEGABYTE = 2 ** 20;
const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/** Counts what a bucket would have to send and take, and what that would put on a Lambda's disk. */
class MeteredStore extends FolderStore {
  readonly used = { moved: 0, fetched: 0, disk: 0 };
  private lent = 0;

  override async withFiles<Result>(keys: string[], use: (paths: string[]) => Promise<Result>): Promise<Result> {
    const bytes = sum(keys.map((key) => sizeOf(this.locate(key))));
    this.used.fetched += keys.length;
    this.lent += bytes;
    try {
      return await super.withFiles(keys, use);
    } finally {
      this.lent -= bytes;
      this.note(bytes);
    }
  }

  override async writeFile(key: string, produce: (path: string) => Promise<void>): Promise<void> {
    await super.writeFile(key, produce);
    this.note(sizeOf(this.locate(key)));
  }

  /** The disk is fullest just before a file is given back or stored. */
  private note(bytes: number): void {
    const temporary = readdirSync(tmpdir(), { recursive: true }).map((name) => sizeOf(join(tmpdir(), String(name))));
    this.used.moved += bytes;
    this.used.disk = Math.max(this.used.disk, bytes + this.lent + sum(temporary));
  }
}

async function main([workspace, runId, name]: string[]): Promise<StepUsage> {
  fitDatabaseToLambda();
  const store = new MeteredStore(workspace);
  const run = await loadRun(store, runId);
  const team = new SqliteTeamStore(workspace);
  const encoders = shelfOf(obtainEncoder);
  const context = { store, run, request: run, team, encoders, advance() {}, timings: async () => ({}) };
  const stage = STAGES.find((it) => it.name === name);
  if (stage?.on === 'lambda') await stage.run(context);
  else if (stage?.on === 'lambda-map') {
    const results: unknown[] = [];
    for (const item of (await stage.plan(context)).items) results.push(await stage.each(item, context));
    await stage.gather?.(results, context);
  } else throw new Error(`No stage named "${name}" runs on Lambda.`);
  team.close();
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  return {
    processorSeconds: (userCPUTime + systemCPUTime) / 1e6,
    peakMegabytes: maxRSS / 1024,
    diskMegabytes: store.used.disk / MEGABYTE,
    movedMegabytes: store.used.moved / MEGABYTE,
    filesFetched: store.used.fetched,
  };
}

void main(process.argv.slice(2)).then((usage) => console.log(JSON.stringify(usage)));
