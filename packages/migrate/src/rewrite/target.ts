// What is known of the element or the component that an attribute is given to.
import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import { DEFINERS, hasOption, valueOf } from '@hewn/compiler-core/analyze/component'
import { findOption } from '@hewn/compiler-core/analyze/holder'
import { isElement } from '@hewn/compiler-core/analyze/tags'
import { vueNameOf } from '@hewn/compiler-core/analyze/vue-api'
import type { Element } from '@hewn/compiler-core/ir/index'
import { isBlank, literalType, nativeName } from '@hewn/compiler-core/ir/queries'
import { isCall, keyName, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { definitionOf } from '@hewn/compiler-core/syntax/origin'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import type { Migration } from './migration.js'

export interface Target {
  readonly isElement: boolean
  readonly tag: string | undefined
  readonly type: string | undefined
  readonly hasChildren: boolean
  /** All its props, if this file states them. */
  readonly props: readonly string[] | undefined
  /** Events that this file shows it to emit. */
  readonly emits: readonly string[]
}

/** The definition of the variable that the tag names. */
export function definitionOfTag({ tag, source }: Element, tree: Tree): t.Node | undefined {
  const binding = tag.kind === 'value' && tag.name === tag.head ? tree.scopeOf(source).lookup(tag.name) : undefined
  return binding && definitionOf(binding, tree)
}

/** The options of a component that this file defines, alone or through a call such as `defineComponent`. */
function optionsOf(element: Element, tree: Tree): t.ObjectExpression | undefined {
  const value = definitionOfTag(element, tree)
  const isDefined = value && isCall(value) && DEFINERS.includes(vueNameOf(value.callee, tree) ?? '')
  const options = isDefined && value.arguments.length === 1 ? unwrap(value.arguments[0]) : value
  return options?.type === 'ObjectExpression' ? options : undefined
}

function namesIn(options: t.ObjectExpression, option: string, tree: Tree): string[] | undefined {
  const found = findOption(options, option)
  const value = found && valueOf(found, tree)
  if (!value) return []
  const names =
    value.type === 'ArrayExpression'
      ? value.elements.map((one) => (one?.type === 'StringLiteral' ? one.value : undefined))
      : value.type === 'ObjectExpression'
        ? value.properties.map(keyName)
        : [undefined]
  return names.every((name) => name !== undefined) ? names.map(camelize) : undefined
}

const isComplete = (options: t.ObjectExpression): boolean =>
  !hasOption(options, ['mixins', 'extends', 'functional']) &&
  options.properties.every((one) => keyName(one) !== undefined)

export function targetOf(element: Element, { file: { tree, settings }, emitted }: Migration): Target {
  const options = optionsOf(element, tree)
  return {
    isElement: isElement(element, settings),
    tag: nativeName(element),
    type: literalType(element),
    hasChildren: !element.children.every(isBlank),
    props: options && isComplete(options) ? namesIn(options, 'props', tree) : undefined,
    emits: options ? [...(namesIn(options, 'emits', tree) ?? []), ...(emitted.get(options) ?? [])] : [],
  }
}
