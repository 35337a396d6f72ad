// Whether a slot can keep its first closure: it must read nothing that changes without telling its component.
import type * as t from '@babel/types'
import type { Callback, Child, Markup, Value } from '../ir/index.js'
import { isArrow, isCall, isConstant, parametersOf } from '../syntax/nodes.js'
import { definitionOf } from '../syntax/origin.js'
import type { Binding, Scope } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { EffectFinder, type Effects } from './effects.js'
import type { Render } from './render.js'
import { vueNameOf } from './vue-api.js'

const PURE_GLOBALS = ['undefined', 'NaN', 'Infinity', 'String', 'Number', 'Boolean', 'JSON', 'Math']
const REACTIVE_MAKERS = ['ref', 'shallowRef', 'computed', 'reactive', 'readonly', 'toRef']

/** Where some slots are written. */
export interface SlotSite {
  readonly tree: Tree
  readonly scope: Scope
  readonly render: Render
  /** `this` there is the component. */
  readonly hasThis: boolean
  readonly markups: ReadonlyMap<t.Node, Markup>
  /** Whether another tool has made a variable of this name, of which nothing is known. */
  readonly isDeclared: (name: string) => boolean
}

/** The functions of a value that is written as slots, or nothing if it could hold anything else. */
export function slotFunctions(value: Value): readonly Callback<t.Node>[] | undefined {
  if (value.kind === 'callback') return [value]
  return value.kind === 'callbacks' ? value.members : undefined
}

/** Whether a change to what it holds either cannot happen, or is seen by Vue. */
function isTracked(binding: Binding, { tree, render }: SlotSite): boolean {
  if (render.setup && parametersOf(render.setup)[0] === binding.identifier) return true
  const value = definitionOf(binding, tree)
  if (!value) return false
  if (isCall(value)) return REACTIVE_MAKERS.includes(vueNameOf(value.callee, tree) ?? '')
  return isConstant(value) && value.type !== 'ArrayExpression' && value.type !== 'ObjectExpression'
}

function areStable(effects: Effects, site: SlotSite): boolean {
  const { tree, scope, render } = site
  const all = (
    names: Set<string>,
    allows: (binding: Binding) => boolean,
    allowsGlobal: (name: string) => boolean,
  ): boolean =>
    [...names].every((name) => {
      const binding = scope.lookup(name)
      if (binding) return !binding.scope.isWithin(render.fn) && allows(binding)
      return effects.declares.has(name) || (name !== 'arguments' && !site.isDeclared(name) && allowsGlobal(name))
    })
  const any = (): boolean => true
  const isFixed = (binding: Binding): boolean => !tree.isReassigned(binding)
  return (
    !effects.isOpaque &&
    (site.hasThis || !effects.usesThis) &&
    all(effects.mentions, any, any) &&
    all(effects.holds, isFixed, any) &&
    all(
      effects.reads,
      (binding) => isFixed(binding) && isTracked(binding, site),
      (name) => PURE_GLOBALS.includes(name),
    )
  )
}

/**
 * Gives the keys of `this` that the slots read, which must prove reactive at run time, or nothing if the
 * slots are not stable in any case. `children` are those that make the default slot.
 */
export function findStableKeys(
  functions: readonly Callback<t.Node>[],
  children: readonly Child[],
  site: SlotSite,
): string[] | undefined {
  const finder = new EffectFinder(site.markups)
  // Inside these, `this` is not the component.
  for (const { fn } of functions) if (!isArrow(fn)) finder.addCode(fn)
  if (finder.effects.keys.size > 0) return undefined
  for (const child of children) finder.addChild(child)
  for (const { fn } of functions) if (isArrow(fn)) finder.addCode(fn)
  return areStable(finder.effects, site) ? [...finder.effects.keys] : undefined
}
