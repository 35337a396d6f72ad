/** When each value of a Vapor row is evaluated. Compiled code has a letter for each value. */
export const ROW_PARTS = {
  /** Whenever what it reads has changed. */
  live: 'l',
  /** Once: it is a constant, or the key. */
  fixed: 'f',
  /** When the row is picked, or no longer is: it only compares the key, as in `row.id === picked.value`. */
  picked: 'p',
  /** When its event comes: it is a listener that is written in place. */
  handler: 'h',
} as const
