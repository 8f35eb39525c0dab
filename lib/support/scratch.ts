/** Enough for nearly every product. What a larger one needs is not kept. */
const KEPT_LENGTH = 2 ** 19;

/** Working memory that one call after another uses. A fresh array each time would keep the garbage collector busy. */
export class Scratch {
  private kept?: Int32Array;

  /** At least `length` integers of any value, valid until the next call. */
  take(length: number): Int32Array {
    if (length > KEPT_LENGTH) return new Int32Array(length);
    this.kept ??= new Int32Array(KEPT_LENGTH);
    return this.kept;
  }

  zeroed(length: number): Int32Array {
    return this.take(length).fill(0, 0, length);
  }
}
