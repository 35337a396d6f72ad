// Vue 2's functional components, as functions that take `(props, { attrs, slots })`.
import type * as t from '@babel/types'
import { valueOf } from '@hewn/compiler-core/analyze/component'
import { findOption } from '@hewn/compiler-core/analyze/holder'
import { isFunction, isMethod, parametersOf, unwrap, isCall, isMember, keyName } from '@hewn/compiler-core/syntax/nodes'
import { usesOf, variableOf } from '@hewn/compiler-core/syntax/uses'
import { isValidIdentifier } from '@hewn/compiler-core/syntax/names'
import { contains } from '@hewn/compiler-core/syntax/walk'
import type { Code } from './code.js'
import { planContext, type ContextPlan } from './context.js'
import { removeMember } from './edits.js'
import { claimH } from './h.js'
import type { Migration } from './migration.js'
import { Refusal } from './reasons.js'
import { spanOf, type Span } from './rewriter.js'

const NOT_INHERITED = 'inheritAttrs: false'

/** With its parentheses, which a body that is JSX often has. */
const bodyOf = (fn: t.Function): Span => ({
  ...spanOf(fn),
  start: (fn.body.extra?.parenStart ?? fn.body.start) as number,
})

const arrowOf = (fn: t.Function, { parameters }: ContextPlan): Code => ['(', ...parameters, ') => ', bodyOf(fn)]

/** Whether an earlier run has turned its fallthrough off. */
function isSealed(arrow: t.Node, { tree }: Migration): boolean {
  const variable = variableOf(arrow, tree)
  return (
    !!variable && usesOf(variable, tree).some((use) => use.kind === 'object' && keyName(use.member) === 'inheritAttrs')
  )
}

function rewriteArrow(arrow: t.ArrowFunctionExpression, migration: Migration): void {
  const { tree, layout } = migration
  const [context] = parametersOf(arrow)
  // With no parameter, it reads the same on both versions, so only what falls through can differ.
  if (!context && (isSealed(arrow, migration) || !migration.project.usesOf(arrow).some((use) => use.hasAttributes)))
    return
  const plan = planContext(arrow, context, undefined, migration)
  const variable = variableOf(arrow, tree)
  const declaration = variable && tree.parentOf(variable.declaration)
  const outer = declaration && tree.parentOf(declaration)
  const statement = outer?.type === 'ExportNamedDeclaration' ? outer : declaration
  plan.apply()
  // In Vue 2 nothing falls through a functional component.
  if (!variable || !statement)
    return migration.replace(arrow, spanOf(arrow), [
      'Object.assign(',
      ...arrowOf(arrow, plan),
      `, { ${NOT_INHERITED} })`,
    ])
  migration.replace(arrow, spanOf(arrow), arrowOf(arrow, plan))
  const { start, end } = spanOf(statement)
  const gap = layout.startsLine(start)
    ? layout.lineEnd + layout.indentAt(start)
    : layout.text[end - 1] === ';'
      ? ' '
      : '; '
  migration.write({ start: end, end }, [`${gap}${variable.identifier.name}.inheritAttrs = false${layout.semicolon}`])
}

/** `whole` is the options, or the call of `defineComponent` around them. */
function rewriteOptions(whole: t.Node, flag: t.Node, migration: Migration): void {
  const { tree, layout } = migration
  const options = tree.parentOf(flag) as t.ObjectExpression
  const render = findOption(options, 'render') as t.Node
  const fn = valueOf(render, tree)
  const hasMore = ['mixins', 'extends'].some((name) => findOption(options, name))
  if (!isFunction(fn) || !(isMethod(render) || tree.isInside(fn, render)) || hasMore)
    throw new Refusal(flag, 'functional-options')
  const [h, context] = parametersOf(fn)
  const plan = planContext(fn, context, options, migration)
  if (h && !claimH(h, migration)) throw new Refusal(flag, 'functional-options')
  plan.apply()

  const indent = layout.indentAt(whole.start as number)
  const moved = layout.movedTo(bodyOf(fn), indent)
  removeMember(render, migration, [spanOf(fn.body)])
  const inherit = findOption(options, 'inheritAttrs')
  if (inherit) removeMember(inherit, migration)
  migration.replace(flag, spanOf(flag), [NOT_INHERITED])
  const name = findOption(options, 'name')
  if (name) removeMember(name, migration, name.type === 'ObjectProperty' ? [spanOf(name.value)] : [])
  const callee = isCall(whole) ? unwrap(whole.callee) : undefined
  if (callee) {
    migration.imports.drop(isMember(callee) ? unwrap(callee.object) : callee)
    migration.rewritten.add(callee)
  }
  const given = name?.type === 'ObjectProperty' ? name.value : undefined
  const text = given?.type === 'StringLiteral' ? given.value : ''
  const isMentioned = contains(fn, (node) => 'name' in node && node.name === text)
  const canBeNamed = isValidIdentifier(text, true) && !isMentioned && fn.body.type === 'BlockStatement'
  const head = canBeNamed ? [`function ${text}(`, ...plan.parameters, ') '] : ['(', ...plan.parameters, ') => ']
  const component = ['Object.assign(', ...head, moved, ', ', spanOf(options), ')']
  // The name of a function cannot be assigned.
  const rest = given && !canBeNamed ? [`, ${layout.quote('name')}, { value: `, spanOf(given), ' })'] : undefined
  migration.replace(whole, spanOf(whole), rest ? ['Object.defineProperty(', ...component, ...rest] : component)
}

export function rewriteFunctionals(migration: Migration): void {
  for (const { arrow } of migration.file.survey.components) migration.attempt(() => rewriteArrow(arrow, migration))
  for (const idiom of migration.script.idioms)
    if (idiom.kind === 'functional-options') migration.attempt(() => rewriteOptions(idiom.node, idiom.flag, migration))
}
