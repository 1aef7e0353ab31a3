/** `a 2, b 1`: how often each label occurs. */
export function tally(labels: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const label of labels.toSorted()) counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts].map(([label, count]) => `${label} ${count}`).join(", ") || "none";
}

/** The items of `items` that are left when each of `others` has cancelled one with the same key. */
export function surplus<Item>(items: readonly Item[], others: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const credit = new Map<string, number>();
  for (const key of others.map(keyOf)) credit.set(key, (credit.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const left = credit.get(keyOf(item)) ?? 0;
    credit.set(keyOf(item), left - 1);
    return left <= 0;
  });
}
