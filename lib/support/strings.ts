const { charCodeAt } = String.prototype;

/** Slices, joins and one- or two-byte strings all differ to V8, which would look `text.charCodeAt` up at each call. */
export function codeUnitAt(text: string, at: number): number {
  return charCodeAt.call(text, at);
}
