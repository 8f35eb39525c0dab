export type EncoderFault = 'runtime' | 'offline' | 'network' | 'missing' | 'checksum' | 'cache' | 'model';

/** No encoder is to be had. A run can go on without one; the message gives the reason, then the remedy. */
export class EncoderUnavailableError extends Error {
  override name = 'EncoderUnavailableError';

  constructor(
    readonly fault: EncoderFault,
    reason: string,
    remedy: string,
    cause?: unknown,
  ) {
    super(`${reason} ${remedy}`, { cause });
  }
}

/** Goes by name, since an error loses its class on the way out of a worker thread. */
export function isEncoderUnavailable(error: unknown): error is EncoderUnavailableError {
  return (error as Error | undefined)?.name === 'EncoderUnavailableError';
}
