import {
  ExecuteFastResetCommand,
  GetLoaderJobStatusCommand,
  type NeptunedataClient,
  StartLoaderJobCommand,
} from '@aws-sdk/client-neptunedata';
import { loadFilesPrefix } from '../../../pipeline/aggregate/graph';
import { loadRun } from '../../../pipeline/run';
import { messageOf, WorkspaceError } from '../../../support/errors';
import { plural } from '../../../support/wording';
import { findDocument, readDocument, writeDocument } from '../../../workspace/documents';
import type { ObjectStore } from '../../../workspace/ports';
import { CURRENT_KEY, type Current } from '../../../workspace/run';
import { RunTables } from '../../../workspace/run-tables';
import { query } from './neptune';
import { dropStale } from './neptune-stale';

/** Says which run Neptune holds, or how far its load has come. */
export const GRAPH_KEY = 'graph.json';

interface GraphLoad {
  run_id: string;
  /** Milliseconds since 1970. */
  started: number;
  /** Only where the run's changes are loaded over the run before: how many stale ids have been dropped. */
  dropped?: number;
  /** Null while Neptune is being emptied, or cleared of what is stale. */
  load_id: string | null;
  loaded: boolean;
}

export interface LoadProgress {
  ready: boolean;
  wait_seconds: number;
}

/** The payload of the loader's status call. */
interface LoaderStatus {
  overallStatus: { status: string; parsingErrors: number; datatypeMismatchErrors: number; insertErrors: number };
  errors?: { errorLogs?: { errorMessage: string; fileName: string }[] };
}

const PENDING = ['LOAD_NOT_STARTED', 'LOAD_IN_QUEUE', 'LOAD_IN_PROGRESS'];

/** A reset takes a few minutes, and a new IAM policy up to ten. */
const EMPTYING_SECONDS = 30 * 60;

/** Whether Neptune holds all of this run and nothing else. */
export async function isLoaded(store: ObjectStore, runId: string): Promise<boolean> {
  const load = await findDocument<GraphLoad>(store, GRAPH_KEY);
  return load?.run_id === runId && load.loaded;
}

/**
 * Brings Neptune to a run's graph. The loader only adds. So for a base Neptune is reset first, which takes minutes
 * where deleting takes hours, and for any other run what has changed is dropped. Meanwhile Parquet answers questions.
 */
export class NeptuneLoader {
  constructor(
    private readonly store: ObjectStore,
    private readonly client: NeptunedataClient,
    private readonly access: { roleArn: string; region: string },
    private readonly now: () => number = Date.now,
  ) {}

  /** Takes the next step. Call it until it is ready, waiting as it says. */
  async advance(run_id: string): Promise<LoadProgress> {
    // A redriven run must not displace a later one.
    const isCurrent = (await readDocument<Current>(this.store, CURRENT_KEY)).run_id === run_id;
    if (!isCurrent) return { ready: true, wait_seconds: 0 };

    let load = await findDocument<GraphLoad>(this.store, GRAPH_KEY);
    if (load?.run_id !== run_id) {
      const { isBase } = await RunTables.open(this.store, run_id);
      const { follows } = await loadRun(this.store, run_id);
      // Changes are of no use without the graph that they are to. The next run sees that, and loads a whole one.
      if (!isBase && !(load?.loaded && load.run_id === follows)) return { ready: true, wait_seconds: 0 };
      load = await this.record({
        run_id,
        started: this.now(),
        dropped: isBase ? undefined : 0,
        load_id: null,
        loaded: false,
      });
    }
    const seconds = (this.now() - load.started) / 1000;
    if (load.load_id === null && load.dropped !== undefined) {
      const dropped = await dropStale(this.store, this.client, run_id, load.dropped);
      await this.record(dropped === null ? { ...load, load_id: await this.start(run_id) } : { ...load, dropped });
      if (dropped !== null) return { ready: false, wait_seconds: 0 };
    } else if (load.load_id === null) {
      if (await this.empty(seconds)) await this.record({ ...load, load_id: await this.start(run_id) });
    } else if (!load.loaded && (await this.hasEnded(load.load_id))) {
      load = await this.record({ ...load, loaded: true });
    }
    // Ever slower, so that a load of days stays within an execution's 25,000 events.
    return { ready: load.loaded, wait_seconds: Math.min(600, 10 + Math.round(seconds / 10)) };
  }

  private async record(load: GraphLoad): Promise<GraphLoad> {
    await writeDocument(this.store, GRAPH_KEY, load);
    return load;
  }

  /** Whether Neptune is empty. If it is not, this resets it; it then refuses every call until it has restarted. */
  private async empty(seconds: number): Promise<boolean> {
    let obstacle = 'it still holds a graph';
    try {
      if ((await query(this.client, 'anyNode')).length === 0) return true;
      const { payload } = await this.client.send(new ExecuteFastResetCommand({ action: 'initiateDatabaseReset' }));
      await this.client.send(new ExecuteFastResetCommand({ action: 'performDatabaseReset', token: payload?.token }));
    } catch (error) {
      obstacle = messageOf(error);
    }
    if (seconds < EMPTYING_SECONDS) return false;
    return this.giveUp(`Neptune could not be emptied in ${EMPTYING_SECONDS / 60} minutes (${obstacle}).`);
  }

  private async start(runId: string): Promise<string> {
    const { payload } = await this.client.send(
      new StartLoaderJobCommand({
        source: this.store.locate(loadFilesPrefix(runId)),
        format: 'opencypher',
        iamRoleArn: this.access.roleArn,
        s3BucketRegion: this.access.region,
        // The default would skip files that it has seen before, and still succeed.
        mode: 'NEW',
        failOnError: true,
        // Higher settings can deadlock on openCypher files.
        parallelism: 'MEDIUM',
      }),
    );
    return (payload as { loadId: string }).loadId;
  }

  private async hasEnded(loadId: string): Promise<boolean> {
    const { payload } = await this.client.send(
      new GetLoaderJobStatusCommand({ loadId, errors: true, errorsPerPage: 1 }),
    );
    const { overallStatus, errors } = payload as unknown as LoaderStatus;
    const { status, parsingErrors, datatypeMismatchErrors, insertErrors } = overallStatus;
    if (PENDING.includes(status)) return false;
    const faults = parsingErrors + datatypeMismatchErrors + insertErrors;
    if (status === 'LOAD_COMPLETED' && faults === 0) return true;
    const [first] = errors?.errorLogs ?? [];
    const example = first ? ` The first is in ${first.fileName}: ${first.errorMessage}.` : '';
    return this.giveUp(`Neptune's load ${loadId} ended as ${status}, with ${plural(faults, 'error')}.${example}`);
  }

  private async giveUp(cause: string): Promise<never> {
    await this.store.remove(GRAPH_KEY);
    throw new WorkspaceError(`${cause} Questions are answered from Parquet. The next run loads the whole graph again.`);
  }
}
