const MILLISECONDS_BETWEEN_DRAWS = 100

/** A line that counts the files, on a terminal only. Nothing else is printed until it is cleared. */
export class Progress {
  private count = 0
  private drawnAt = -Infinity

  constructor(private readonly total: number) {}

  advance(): void {
    this.count++
    if (!process.stderr.isTTY || performance.now() - this.drawnAt < MILLISECONDS_BETWEEN_DRAWS) return
    this.drawnAt = performance.now()
    process.stderr.cursorTo(0)
    process.stderr.write(`File ${this.count} of ${this.total}`)
  }

  clear(): void {
    if (!process.stderr.isTTY) return
    process.stderr.cursorTo(0)
    process.stderr.clearLine(0)
  }
}
