/** Documents as word numbers: document `d` is `words[starts[d]]` up to `words[starts[d + 1]]`. */
export interface Documents {
  words: Int32Array;
  starts: Int32Array;
  /** Word numbers are below this. */
  vocabulary: number;
}
