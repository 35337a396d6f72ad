import { eachMapping } from '@jridgewell/trace-mapping'
import type { Tree } from '@lezer/common'
import type { Range } from '../problem.js'
import type { Output } from './index.js'
import { Lines } from './lines.js'
import { TSX } from './parse.js'

/** Offsets in the code and in the source. */
interface Point {
  generated: number
  original: number
}

const DIRECTIVE = /^v[-A-Z]/

function pointsOf({ lines, code, map }: Output): Point[] {
  const codeLines = new Lines(code)
  const points: Point[] = []
  eachMapping(map, (one) =>
    points.push({
      generated: codeLines.offsetOf({ line: one.generatedLine, column: one.generatedColumn }),
      original: one.originalLine === null ? -1 : lines.offsetOf({ line: one.originalLine, column: one.originalColumn }),
    }),
  )
  return points
}

/** A directive's name is not in the code. It stands for its attribute or, if that has no value, for its element. */
function fromDirective(source: string, tree: Tree, [from, to]: Range): Range | undefined {
  const around = [tree.resolveInner(from, 1), tree.resolveInner(from, -1)]
  const attribute = around.find(
    ({ name, parent }) => name === 'JSXIdentifier' && parent?.name === 'JSXAttribute',
  )?.parent
  if (!attribute || !DIRECTIVE.test(source.slice(attribute.from, attribute.to))) return undefined
  const tag = attribute.parent
  const whole = (attribute.getChild('Equals') ? attribute : tag?.parent) ?? attribute
  return [whole.from, Math.max(to, whole.to)]
}

/** From the start of the token that the selection starts in. */
function fromToken(source: string, points: Point[], [from, to]: Range): Range {
  const token = points.reduce((best, { original }) => (original <= from && original > best ? original : best), 0)
  return [source.slice(token, from).includes('\n') ? from : token, Math.max(to, from + 1)]
}

/** Gives a function that finds the parts of the compiled code that a range of the source, or a cursor, became. */
export function rangeFinder(output: Output): (selection: Range) => Range[] {
  const { source } = output.state
  const points = pointsOf(output)
  const tree = TSX.parse(source)
  return (selection) => {
    const [from, to] = fromDirective(source, tree, selection) ?? fromToken(source, points, selection)
    return points.flatMap(({ generated, original }, index): Range[] => {
      if (original < from || original >= to) return []
      const { length } = output.code.slice(generated, points[index + 1]?.generated).replace(/\n\s*$/, '')
      return [[generated, generated + length]]
    })
  }
}
