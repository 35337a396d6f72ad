import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { isJsx } from './ast.js'
import { MAX_DEPTH } from '@hewn/compiler'
import type { Jsx, Unit } from './unit.js'

interface Step {
  parent: t.Node
  key: string
  index: number
  path: NodePath | undefined
}

type PathFactory = { get(options: object): NodePath }

/** Every JSX element or fragment ends in one of these. A tree given with no source may hold anything. */
export const mayHoldJsx = (code: string | undefined): boolean => !code || code.includes('</') || code.includes('/>')

/** A test of whether the text of a node holds the end of an element. Nodes come in source order, give or take. */
function createTextTest(code: string): (node: t.Node) => boolean {
  const ends = Array.from(code.matchAll(/<\s*\/|\/\s*>/g), (match) => match.index)
  let next = 0
  return ({ start, end }) => {
    if (start == null || end == null) return true
    while (next > 0 && ends[next - 1] >= start) next--
    while (ends[next] < start) next++
    return ends[next] < end
  }
}

/**
 * The outermost JSX nodes, outer before inner. It walks the bare nodes and makes paths only for the way
 * down to each find. With `trustsText`, it skips what has no JSX in the source.
 */
export function findJsx(unit: Unit, trustsText: boolean): NodePath<Jsx>[] {
  const found: NodePath<Jsx>[] = []
  const trail: Step[] = []
  const mayHold = trustsText && unit.file.code ? createTextTest(unit.file.code) : undefined
  const { VISITOR_KEYS } = unit.types
  const factory = unit.program.constructor as unknown as PathFactory

  function pathAt(level: number): NodePath {
    if (level < 0) return unit.program
    const step = trail[level]
    if (step.path) return step.path
    const parentPath = pathAt(level - 1)
    const { parent, key, index } = step
    const place =
      index < 0 ? { container: parent, key } : { container: parent[key as keyof t.Node], listKey: key, key: index }
    const path = factory.get({ hub: parentPath.hub, parentPath, parent, ...place })
    return (step.path = path.scope ? path : path.setContext())
  }

  function visit(node: t.Node, level: number, depth: number, isChild: boolean): void {
    const keys = VISITOR_KEYS[node.type]
    if (!keys || keys.length === 0) return
    const isElement = isJsx(node)
    if (!isElement && mayHold && !mayHold(node)) return
    if (isElement) {
      if (++depth > MAX_DEPTH) unit.fail(node, 'nesting-too-deep', 'Elements', MAX_DEPTH)
      if (!isChild) found.push(pathAt(level - 1) as NodePath<Jsx>)
    }
    const step = (trail[level] ??= { parent: node, key: '', index: -1, path: undefined })
    step.parent = node
    for (const key of keys) {
      const value = node[key as keyof t.Node] as unknown as t.Node | (t.Node | null)[] | null | undefined
      if (!value) continue
      step.key = key
      const count = Array.isArray(value) ? value.length : 1
      for (let index = 0; index < count; index++) {
        const child = Array.isArray(value) ? value[index] : value
        step.index = child === value ? -1 : index
        step.path = undefined
        if (child) visit(child, level + 1, depth, isElement)
      }
    }
  }

  visit(unit.program.node, 0, 0, false)
  return found
}
