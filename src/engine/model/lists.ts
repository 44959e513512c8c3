export const sumOf = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((total, item) => total + value(item), 0);

export const sum = (values: readonly number[]): number => sumOf(values, (value) => value);

export const totalDuty = (items: readonly { duty: number }[]): number => sumOf(items, ({ duty }) => duty);

/** By code unit, so that no locale changes the order. */
export const byName = (a: { name: string }, b: { name: string }): number =>
  a.name < b.name ? -1 : +(a.name > b.name);

/** `Map.groupBy`, which Node.js 20 lacks. */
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
