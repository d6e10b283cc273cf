/** Adds `item` to the list that `map` holds for `key`. */
export function addTo<K, V>(map: Map<K, V[]>, key: K, item: V): void {
  const list = map.get(key);
  if (list) list.push(item);
  else map.set(key, [item]);
}

/** `Map.groupBy`, which the Node 20 that the library runs on lacks. */
export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** Calls `visit` with each run of neighbouring items that all pass `belongs`, and where it ends. */
export function forEachRun<T>(
  items: readonly T[],
  belongs: (item: T) => boolean,
  visit: (run: T[], end: number) => void,
): void {
  for (let start = 0; start < items.length; start++) {
    if (!belongs(items[start])) continue;
    let end = start + 1;
    while (end < items.length && belongs(items[end])) end++;
    visit(items.slice(start, end), end);
    start = end;
  }
}

/** How many of `items` pass `test`, where all that do come first. It is a binary search. */
export function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Orders by code unit, not by locale: the same input must give the same bytes on every machine. */
export function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
