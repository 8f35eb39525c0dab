import { messageOf } from '../../support/errors';
import { EncoderUnavailableError } from './errors';

// ONNX Runtime reports its use to Microsoft unless this is set. Native code sees only the main thread's environment,
// so it is set on import, and not by the worker thread that loads the runtime.
process.env.ORT_DISABLE_TELEMETRY ??= '1';

export type Runtime = typeof import('onnxruntime-node');

/** Loaded late: most commands need none, and some platforms have none. */
export async function loadRuntime(): Promise<Runtime> {
  try {
    return await import('onnxruntime-node');
  } catch (error) {
    const [why] = messageOf(error).split('\n');
    throw new EncoderUnavailableError(
      'runtime',
      `ONNX Runtime, which runs the encoder, does not load on this ${process.platform} ${process.arch} machine: ${why}.`,
      'It needs Linux with glibc, Windows, or a Mac with Apple silicon.',
      error,
    );
  }
}
