/** Groups keep the order of their first items. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The first item of each key. */
export function distinctBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[] {
  return Array.from(groupBy(items, keyOf).values(), ([first]) => first);
}

/** The value that occurs most, the earliest of equals; null when there is none. */
export function commonest<Value>(values: readonly (Value | null)[]): Value | null {
  const counts = new Map<Value, number>();
  // Runs of one value are counted at once, since comparing two strings costs less than looking one up.
  for (let start = 0, end = 1; start < values.length; start = end++) {
    const value = values[start];
    while (end < values.length && values[end] === value) end++;
    if (value !== null) counts.set(value, (counts.get(value) ?? 0) + end - start);
  }
  let [best, bestCount]: [Value | null, number] = [null, 0];
  for (const [value, count] of counts) if (count > bestCount) [best, bestCount] = [value, count];
  return best;
}

/** The `count` items with the highest score, highest first; equals keep their order. */
export function highest<Item>(items: Iterable<Item>, count: number, scoreOf: (item: Item) => number): Item[] {
  const best: Item[] = [];
  const scores: number[] = [];
  for (const item of items) {
    const score = scoreOf(item);
    let place = best.length;
    while (place > 0 && scores[place - 1] < score) place--;
    if (place >= count) continue;
    best.splice(place, 0, item);
    scores.splice(place, 0, score);
    if (best.length > count) best.length = scores.length = count;
  }
  return best;
}
