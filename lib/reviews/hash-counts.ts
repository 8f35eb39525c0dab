/** Each table grows by itself, so that growing never needs room for all of them twice. */
const TABLES = 256;
/** A slot holds the two halves of a hash, and its count. */
const SLOT = 3;
const FIRST_SLOTS = 16;
const MOST_LOAD = 0.75;

/** Counts well-mixed 64-bit hashes in 16 to 32 bytes each. A `Map` holds only 2^24. */
export class HashCounts {
  private readonly tables: (Int32Array | undefined)[] = new Array(TABLES);
  private readonly sizes = new Int32Array(TABLES);

  /** Counts the hash, given as two signed halves, and tells how often it came before. */
  add(high: number, low: number): number {
    const number = high & (TABLES - 1);
    const table = this.tables[number] ?? new Int32Array(SLOT * FIRST_SLOTS);
    const slot = slotOf(table, high, low);
    const before = table[slot + 2];
    place(table, slot, high, low, before + 1);
    const isFull = before === 0 && SLOT * ++this.sizes[number] > MOST_LOAD * table.length;
    this.tables[number] = isFull ? doubled(table) : table;
    return before;
  }
}

/** Open addressing: the hash's own slot, or the empty one where it belongs. */
function slotOf(table: Int32Array, high: number, low: number): number {
  let slot = SLOT * (low & (table.length / SLOT - 1));
  while (table[slot + 2] !== 0 && (table[slot] !== high || table[slot + 1] !== low))
    slot = (slot + SLOT) % table.length;
  return slot;
}

function place(table: Int32Array, slot: number, high: number, low: number, count: number): void {
  table[slot] = high;
  table[slot + 1] = low;
  table[slot + 2] = count;
}

function doubled(table: Int32Array): Int32Array {
  const grown = new Int32Array(2 * table.length);
  for (let at = 0; at < table.length; at += SLOT) {
    if (table[at + 2] !== 0)
      place(grown, slotOf(grown, table[at], table[at + 1]), table[at], table[at + 1], table[at + 2]);
  }
  return grown;
}
