// Findings as text for a person, or as JSON for a tool.
import { codeFrameColumns } from '@babel/code-frame'
import picocolors from 'picocolors'
import { LINE_END, type Finding } from '@hewn/compiler/findings'
import { print, type Output } from './output.js'
import type { Outcome } from './run.js'

export interface Reporter {
  readonly add: (file: string, outcome: Outcome) => void
  readonly finish: (fileCount: number) => void
}

const LINES_AROUND = 1

/** A longer line is generated code, and would fill the screen. */
const MAX_LINE_LENGTH = 500

const SEVERITY_COLOURS = { error: 'red', warning: 'yellow' } as const

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Only the finding's first line is marked. Only that part of the file is passed, since it is scanned for each frame. */
function frameOf({ loc: { start, end } }: Finding<string>, lines: readonly string[]): string {
  const startLine = Math.max(1, start.line - LINES_AROUND)
  const shown = lines.slice(startLine - 1, start.line + LINES_AROUND)
  if (shown.every((line) => !line) || shown.some((line) => line.length > MAX_LINE_LENGTH)) return ''
  const endColumn = end.line === start.line ? end.column : lines[start.line - 1].length
  const place = { start: { ...start, column: start.column + 1 }, end: { ...start, column: endColumn + 1 } }
  const options = { startLine, linesAbove: LINES_AROUND }
  return `${codeFrameColumns(shown.join('\n'), place, options)}\n`
}

function summaryOf(findings: readonly Finding<string>[], fileCount: number): string {
  const byCode = new Map<string, number>()
  for (const { code } of findings) byCode.set(code, (byCode.get(code) ?? 0) + 1)
  const rows = [...byCode].sort(([a, first], [b, second]) => second - first || a.localeCompare(b))
  const errors = findings.filter(({ severity }) => severity === 'error').length
  const total = `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')}`
  const table = rows.map(([code, count]) => `${String(count).padStart(6)}  ${code}\n`).join('')
  return `${table}${total} in ${counted(fileCount, 'file')}.\n`
}

export function textReporter(stream: Output): Reporter {
  const colours = picocolors.createColors(!!stream.isTTY && stream.hasColors())
  const all: Finding<string>[] = []
  const blocks: string[] = []
  return {
    add(file, { text, findings }) {
      const lines = findings.length > 0 ? text.split(LINE_END) : []
      for (const finding of findings) {
        const { severity, message, loc } = finding
        const place = colours.bold(`${file}:${loc.start.line}:${loc.start.column + 1}`)
        blocks.push(
          `${place}: ${colours[SEVERITY_COLOURS[severity]](severity)}: ${message}\n${frameOf(finding, lines)}\n`,
        )
        all.push(finding)
      }
    },
    finish: (fileCount) => print(stream, blocks.join('') + summaryOf(all, fileCount)),
  }
}

export function jsonReporter(): Reporter {
  const entries: object[] = []
  return {
    add(file, { findings }) {
      for (const { loc, severity, code, message } of findings)
        entries.push({ file, line: loc.start.line, column: loc.start.column + 1, severity, code, message })
    },
    finish: () => print(process.stdout, `${JSON.stringify(entries, null, 2)}\n`),
  }
}
