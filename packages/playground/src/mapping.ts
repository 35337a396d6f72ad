import { eachMapping, TraceMap, type SourceMapInput } from '@jridgewell/trace-mapping'
import type { Output } from './compile.js'

export type Range = readonly [from: number, to: number]

const lineStarts = (text: string): number[] => [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)]

/** The parts of the compiled code that a range of the source became. A bare cursor stands for the token it is in. */
export function generatedRanges({ source, code, map }: Output, [from, to]: Range): Range[] {
  const [sourceLines, codeLines] = [lineStarts(source), lineStarts(code)]
  const points: { generated: number; original: number }[] = []
  eachMapping(new TraceMap(map as SourceMapInput), (one) => {
    const original = one.originalLine === null ? -1 : sourceLines[one.originalLine - 1] + one.originalColumn
    points.push({ generated: codeLines[one.generatedLine - 1] + one.generatedColumn, original })
  })
  const first = points.reduce((best, { original }) => (original <= from && original > best ? original : best), 0)
  const start = source.slice(first, from).includes('\n') ? from : first
  return points.flatMap(({ generated, original }, index): Range[] => {
    const text = code.slice(generated, points[index + 1]?.generated).replace(/\n\s*$/, '')
    const isSelected = original >= start && original < Math.max(to, from + 1)
    return isSelected && text ? [[generated, generated + text.length]] : []
  })
}
