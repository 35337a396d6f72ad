// Which of Vue's own functions an expression is.
import type * as t from '@babel/types'
import { isMember, keyName, unwrap } from '../syntax/nodes.js'
import { originOf, type Origin } from '../syntax/origin.js'
import type { Tree } from '../syntax/tree.js'

/** Modules that give Vue 2.6 the API of 2.7. */
export const COMPOSITION_MODULES = ['vue-demi', '@vue/composition-api', '@nuxtjs/composition-api']

const VUE_MODULES = ['vue', '@vue/compat', '@vue/reactivity', '@vue/runtime-core', '@vue/runtime-dom']

const isVueModule = (module: string): boolean =>
  VUE_MODULES.includes(module) || COMPOSITION_MODULES.includes(module) || module.startsWith('vue/dist/')

/** Such as `ref` or `extend`. The constructor itself is `Vue`, and so is the global of a script tag. */
export function vueName(origin: Origin | undefined): string | undefined {
  if (!origin) return undefined
  const { module, path } = origin
  if (module === undefined ? path[0] !== 'Vue' : !isVueModule(module)) return undefined
  const names = path[0] === 'default' || path[0] === 'Vue' ? path.slice(1) : path
  return names.length > 1 ? undefined : (names[0] ?? 'Vue')
}

export const originAt = (node: t.Node, tree: Tree): Origin | undefined => originOf(node, tree.scopeOf(node), tree)

export const vueNameOf = (node: t.Node, tree: Tree): string | undefined => vueName(originAt(node, tree))

/**
 * The name under which some module, object or global offers the value. That may be Vue's own, passed on or
 * imported by a build tool. A variable of the user's has no such name.
 */
export function offeredName(expression: t.Node, tree: Tree, scope = tree.scopeOf(expression)): string | undefined {
  const node = unwrap(expression)
  const origin = originOf(node, scope, tree)
  return vueName(origin) ?? origin?.path.at(-1) ?? (isMember(node) ? keyName(node) : undefined)
}
