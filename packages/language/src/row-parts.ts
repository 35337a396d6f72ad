/** When each value of a Vapor row is evaluated. Compiled code has these letters, and takes a flag for each, in this order. */
export const ROW_PARTS = {
  /** Whenever what it reads has changed. */
  Live: 'l',
  /** Once: it is a constant, or the key. */
  Fixed: 'f',
  /** When the row is picked, or no longer is: it only compares the key, as in `row.id === picked.value`. */
  Picked: 'p',
  /** When its event comes: it is a listener that is written in place. */
  Handler: 'h',
} as const
