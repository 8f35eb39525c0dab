import type { Advance, EncoderShelf } from '../../../workspace/ports';
import { type ObtainedEncoder, obtainEncoder } from '../../encoder/obtain';
import { shelfOf } from '../../encoder/shelf';
import type { WorkerPool } from './worker-pool';

interface Watcher {
  begin(stage: string, total: number, unit: string): Advance;
  end(stage: string, seconds: number): void;
}

const STEP = 'encoder';

/** The encoders of the user's cache and of the hub, run on a pool's threads. A download is shown as a stage of its own. */
export function localShelf(pool: WorkerPool, progress: Watcher): EncoderShelf {
  const source = async (name: string): Promise<ObtainedEncoder> => {
    const startedAt = performance.now();
    let advance: Advance | undefined;
    let shown = 0;
    const onProgress = (done: number, total: number): void => {
      advance ??= progress.begin(STEP, total, 'bytes');
      advance(done - shown);
      shown = done;
    };
    return obtainEncoder(name, { onProgress }).finally(
      () => advance && progress.end(STEP, (performance.now() - startedAt) / 1000),
    );
  };
  return shelfOf(source, (name) => pool.encoderOf(name));
}
