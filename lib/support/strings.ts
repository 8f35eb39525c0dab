const { charCodeAt } = String.prototype;

/** Slices, joins and one- or two-byte strings all differ to V8, which would look `text.charCodeAt` up at each call. */
export function codeUnitAt(text: string, at: number): number {
  return charCodeAt.call(text, at);
}

/** A copy of a string that is kept for long. V8 makes a slice hold on to the whole chunk that it was cut from. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
