import type * as t from '@babel/types'
import type { Render } from '../analyze/component.js'
import type { Child } from '../ir.js'
import type { Unit } from '../unit.js'
import { array, call, constant, identifier, member, string, type Item } from './nodes.js'

/** The variable through which a render function reaches its part of the instance's cache. */
export interface Cache {
  /** Declares the variable on first use. */
  readonly variable: () => t.Identifier
  readonly nextIndex: () => number
}

/** Gives each render function one cache. `init` gets the name that sets it apart from the instance's others. */
export function createCaches(
  unit: Unit,
  hint: string,
): (render: Render, init: (name: t.Expression) => t.Expression) => Cache {
  const caches = new Map<t.Node, Cache>()
  return ({ fn }, init) => {
    let cache = caches.get(fn.node)
    if (cache) return cache
    let name: string | undefined
    let size = 0
    const declare = (): string => {
      const local = unit.program.scope.generateUid(hint)
      unit.declare(fn, constant(local, init(string(unit.nextSite()))))
      return local
    }
    cache = { variable: () => identifier((name ??= declare())), nextIndex: () => size++ }
    caches.set(fn.node, cache)
    return cache
  }
}

const SHORTEST_RUN = 3

function gatherRuns(children: readonly Child[], isCached: (child: Child) => boolean): (Child | Child[])[] {
  const groups: (Child | Child[])[] = []
  for (const child of children) {
    const last = groups[groups.length - 1]
    if (!isCached(child)) groups.push(child)
    else if (Array.isArray(last)) last.push(child)
    else groups.push([child])
  }
  return groups.flatMap<Child | Child[]>((group) =>
    Array.isArray(group) && group.length >= SHORTEST_RUN ? [group] : group,
  )
}

/** A list of children in which neighbours that are all cached make one run. It takes one lookup, however long it is. */
export function listWithRuns(
  children: readonly Child[],
  isCached: (child: Child) => boolean,
  emitRun: (run: Child[]) => t.Expression,
  emit: (child: Child) => Item,
): t.Expression {
  const pieces: t.Expression[] = []
  let open: t.ArrayExpression | undefined
  for (const group of gatherRuns(children, isCached)) {
    if (Array.isArray(group)) {
      pieces.push(emitRun(group))
      open = undefined
    } else if (open) open.elements.push(emit(group))
    else pieces.push((open = array([emit(group)])))
  }
  // Always a new list, since Vue writes to it. `concat` copies several times faster than a spread.
  const first = pieces[0]?.type === 'ArrayExpression' ? (pieces.shift() as t.Expression) : array([])
  return pieces.length > 0 ? { ...call(member(first, 'concat')), arguments: pieces } : first
}
