/** How many items pass the test, in a list where all that do come first. */
export function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (test(items[middle])) low = middle + 1
    else high = middle
  }
  return low
}
