/** On a terminal one line is redrawn. In a log, each step is a line of its own. */
const MILLISECONDS_BETWEEN_DRAWS = process.stderr.isTTY ? 100 : 5000

/** Counts the files. Nothing else is printed until it is cleared. */
export class Progress {
  private count = 0
  private drawnAt = process.stderr.isTTY ? -Infinity : performance.now()

  constructor(
    private readonly label: string,
    private readonly total: number,
  ) {}

  advance(): void {
    this.count++
    if (performance.now() - this.drawnAt < MILLISECONDS_BETWEEN_DRAWS) return
    this.drawnAt = performance.now()
    this.clear()
    process.stderr.write(`${this.label} ${this.count} of ${this.total}${process.stderr.isTTY ? '' : '\n'}`)
  }

  clear(): void {
    if (!process.stderr.isTTY) return
    process.stderr.cursorTo(0)
    process.stderr.clearLine(0)
  }
}
