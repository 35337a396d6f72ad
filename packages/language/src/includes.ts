/** `Array.prototype.includes`, which the browsers that Vue 2 supports may lack. */
export const includes = (list: readonly unknown[], item: unknown): boolean => list.indexOf(item) >= 0
