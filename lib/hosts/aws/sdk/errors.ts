/** The HTTP status with which a service refused a call. */
export function statusOf(error: unknown): number | undefined {
  return (error as { $metadata?: { httpStatusCode?: number } } | undefined)?.$metadata?.httpStatusCode;
}

/** Null where the call fails in the way that `isExpected` describes. */
export async function orNull<Result>(
  call: Promise<Result>,
  isExpected: (error: Error) => boolean,
): Promise<Result | null> {
  try {
    return await call;
  } catch (error) {
    if (isExpected(error as Error)) return null;
    throw error;
  }
}

export const named =
  (...names: string[]) =>
  (error: Error): boolean =>
    names.includes(error.name);
