import { createHash } from 'node:crypto';

/** A short name for plain data, fit for a key or a resource. */
export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 20);
}
