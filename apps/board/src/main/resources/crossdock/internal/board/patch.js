/**
 * How the gateway says what has changed: by a new value, by the fields that differ, or by runs of the earlier items with
 * new ones between them.
 * @typedef {{is: unknown} | {fields: Record<string, Patch>, without: string[]} | {items: ([from: number, count: number] | {is: unknown})[]}} Patch
 */

/** Leaves the earlier value as it is, and shares with it all that has not changed. @param {any} earlier @param {Patch} patch @returns {any} */
export function patched(earlier, patch) {
  if ("is" in patch) {
    return patch.is;
  }
  if ("items" in patch) {
    return patch.items.flatMap((item) => (Array.isArray(item) ? earlier.slice(item[0], item[0] + item[1]) : [item.is]));
  }
  return Object.fromEntries([
    ...Object.entries(earlier).filter(([name]) => !patch.without.includes(name)),
    ...Object.entries(patch.fields).map(([name, change]) => [name, patched(earlier[name], change)]),
  ]);
}
