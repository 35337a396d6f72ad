// Which directive an attribute is, and what it is given.
import type * as t from '@babel/types'
import { camelize, lowerFirst, type KnownDirective } from '@hewn/language'
import { offeredName } from '@hewn/compiler-core/analyze/vue-api'
import type { Directive, Element } from '@hewn/compiler-core/ir/index'
import { isDirective, type WrittenDirective } from '@hewn/compiler-core/lower/written'
import { isCall, keyName, methodName } from '@hewn/compiler-core/syntax/nodes'
import type { Binding } from '@hewn/compiler-core/syntax/scope'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { usesOf } from '@hewn/compiler-core/syntax/uses'
import { memoize } from '@hewn/compiler-core/memoize'
import type { Context } from './messages.js'

const NEWLY_BUILT_IN: readonly KnownDirective[] = ['if', 'else-if', 'else', 'once', 'memo', 'bind', 'on']
const IDENTIFIER = /^[\p{ID_Start}$][\p{ID_Continue}$]*$|^\d+$/u
const REF_MAKERS = ['ref', 'shallowRef', 'computed', 'toRef']

const oldName = (attribute: string): string => lowerFirst(attribute.split(/[_:]/)[0].replace(/^v-?/, ''))

/** The names under which the file registers the variable, in an option or on an app. */
const registeredNames = memoize((binding: Binding, tree: Tree): ReadonlySet<string> => {
  const names = usesOf(binding, tree).flatMap((use) => {
    if (use.kind === 'property') return keyName(use.property) ?? []
    const name = use.kind === 'argument' && methodName(use.call) === 'directive' ? use.call.arguments[0] : undefined
    return name?.type === 'StringLiteral' ? name.value : []
  })
  return new Set(names.map((name) => lowerFirst(camelize(name))))
})

/** The plugin saw a variable only from the top level of the file, and only under a name with no dash. */
function compareVariable({ name, source }: WrittenDirective, variable: string, context: Context): void {
  const { tree, around, report } = context
  const before = oldName(name)
  if (around.scope.node === tree.program && !before.includes('-')) return
  const binding = around.scope.lookup(variable)
  if (binding && !registeredNames(binding, tree).has(camelize(before)))
    report(source, 'directive-variable', name, variable)
}

function compareCustom(written: WrittenDirective, { variable }: Directive, context: Context): void {
  const { name, source, directive, value } = written
  const { report } = context
  if (directive.name === 'model') return report(source, 'model-off')
  if (!value && (directive.argument || directive.modifiers.length > 0)) report(source, 'directive-no-value', name)
  if (!directive.modifiers.every((one) => IDENTIFIER.test(one)))
    report(source, 'new-syntax', 'A modifier that is no identifier')
  if (directive.name === 'show') return
  if (variable) compareVariable(written, variable, context)
  else if (camelize(oldName(name)) !== camelize(directive.name))
    report(source, 'directive-name', name, oldName(name), directive.name)
}

function showsObject(value: t.Node, { values, tree }: Context): boolean {
  return values.mayBe(value, (node) => {
    if (node.type === 'ObjectExpression') return !values.entriesOf(node).known.has('toString')
    return (
      node.type === 'ArrayExpression' || (isCall(node) && REF_MAKERS.includes(offeredName(node.callee, tree) ?? ''))
    )
  })
}

function compareKnown({ name, source, known, directive, value }: WrittenDirective, context: Context): void {
  const { report } = context
  const isDashed = directive.argument && !name.includes(':')
  if (isDashed) report(source, 'dashed-argument', name, `v-${known}:${directive.argument}`)
  else if (known && NEWLY_BUILT_IN.includes(known)) report(source, 'built-in-directive', name)
  else if (known === 'text' && value && showsObject(value.node, context)) report(source, 'text-object')
}

export function compareDirectives({ written, attributes }: Element, context: Context): void {
  const custom = new Map(attributes.flatMap((one) => (one.kind === 'directive' ? [[one.source, one]] : [])))
  for (const one of written.filter(isDirective)) {
    const directive = custom.get(one.source)
    if (/_.*:/.test(one.name)) context.report(one.source, 'argument-after-modifier', one.name)
    else if (directive) compareCustom(one, directive, context)
    else compareKnown(one, context)
  }
}
