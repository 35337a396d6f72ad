// For `vue2Syntax`: the Vue 2 idioms in the code around the JSX.
import type * as t from '@babel/types'
import { REMOVED_MEMBERS } from '@hewn/vue-jsx/names'
import { isWritten } from '../syntax/names.js'
import { isFunction, isMember, keyName, parametersOf, unwrap, type Member } from '../syntax/nodes.js'
import type { Tree } from '../syntax/tree.js'
import { useOf } from '../syntax/uses.js'
import { walk } from '../syntax/walk.js'
import { hasOption, isFunctionalOptions } from './component.js'
import { treatmentOf } from './h-uses.js'
import type { Roles } from './roles.js'

export type Idiom =
  /** `this.$listeners` and the like, which nothing can stand in for. */
  | { readonly kind: 'removed-member'; readonly node: t.Expression; readonly name: string }
  /** `const slots = this.$slots` */
  | { readonly kind: 'copied-slots'; readonly node: t.Expression }
  | { readonly kind: 'create-element'; readonly node: t.Expression }
  | { readonly kind: 'scoped-slots'; readonly node: Member }
  /** `this.$slots.name`, read as vnodes. */
  | { readonly kind: 'slot-read'; readonly node: t.Expression }
  | { readonly kind: 'functional-options'; readonly node: t.Expression }
  /** A `render` that uses the `h` which Vue 2 would pass. */
  | { readonly kind: 'render-parameter'; readonly fn: t.Function; readonly name: string }

function idiomOfMember(node: Member, tree: Tree): Idiom | undefined {
  if (unwrap(node.object).type !== 'ThisExpression') return undefined
  const name = keyName(node) ?? ''
  if (Object.hasOwn(REMOVED_MEMBERS, name)) return { kind: 'removed-member', node, name }
  if (name === '$createElement') return isWritten(node, tree.parentOf) ? undefined : { kind: 'create-element', node }
  if (name === '$scopedSlots') return { kind: 'scoped-slots', node }
  if (name !== '$slots') return undefined
  const use = useOf(node, tree)
  if (use.kind === 'initial-value') return { kind: 'copied-slots', node }
  if (use.kind !== 'object') return undefined
  const isCalledOrSet = useOf(use.member, tree).kind === 'callee' || isWritten(use.member, tree.parentOf)
  return isCalledOrSet ? undefined : { kind: 'slot-read', node: use.member }
}

function idiomOfFunction(fn: t.Function, tree: Tree, roles: Roles): Idiom | undefined {
  const [first, second] = parametersOf(fn)
  if (first?.type !== 'Identifier') return undefined
  const { kind, options } = roles.of(fn)
  const binding = kind === 'render' && !isFunctionalOptions(options) ? tree.scopeIn(fn).own(first.name) : undefined
  if (!binding || tree.referencesOf(binding).length === 0) return undefined
  // Vue 3 passes the component, and a table passes the row. Neither can be called.
  const treatment = treatmentOf(binding, tree)
  const isPassedOn = treatment === 'uncalled' && ['h', 'createElement'].includes(first.name)
  const isH = isPassedOn || (treatment !== 'uncalled' && treatment !== 'as-data')
  return isH && (!second || roles.isCalledByVue(fn)) ? { kind: 'render-parameter', fn, name: first.name } : undefined
}

/** Inner before outer. */
export function findIdioms(tree: Tree, roles: Roles): Idiom[] {
  const found: Idiom[] = []
  walk(tree.program, (node) => {
    const isFunctional = node.type === 'ObjectExpression' && isFunctionalOptions(node) && hasOption(node, ['render'])
    if (isFunctional) found.push({ kind: 'functional-options', node })
    const idiom = isMember(node) ? idiomOfMember(node, tree) : isFunction(node) && idiomOfFunction(node, tree, roles)
    if (idiom) found.push(idiom)
  })
  return found.reverse()
}
