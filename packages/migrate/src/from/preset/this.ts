// The preset's `vModel` and `vOn` call methods of `this`.
import type * as t from '@babel/types'
import { thisFrameOf } from '@hewn/compiler-core/analyze/holder'
import { isFunctionalOptions } from '@hewn/compiler-core/analyze/component'
import type { Element, Model } from '@hewn/compiler-core/ir/index'
import { findPlain } from '@hewn/compiler-core/ir/queries'
import { isFunction, isMethod, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { useOf, usesOf, variableOf, type Use } from '@hewn/compiler-core/syntax/uses'
import { contains } from '@hewn/compiler-core/syntax/walk'
import { memoize } from '@hewn/compiler-core/memoize'
import { oldKeys } from './listener.js'
import type { Context } from './messages.js'
import { castsText } from './model.js'
import { oldControl, oldListeners, oldModel } from './names.js'

/** As `fn.call(this)`, `list.map(fn, this)` and `methods: { fn }` do. */
function mayGiveThis(use: Use): boolean {
  if (use.kind === 'argument') return use.call.arguments.length > use.index + 1
  return use.kind === 'object' || use.kind === 'property' || use.kind === 'default-export'
}

const hasNoInstance = memoize((fn: t.Function, { tree, roles }: Context): boolean => {
  const role = roles.of(fn)
  if (roles.isSetup(fn) || (role.kind === 'render' && isFunctionalOptions(role.options))) return true
  if (role.kind !== 'function' || contains(fn.body, ({ type }) => type === 'ThisExpression')) return false
  const variable = variableOf(fn, tree)
  return !(variable ? usesOf(variable, tree) : [useOf(fn, tree)]).some(mayGiveThis)
})

function lacksThis(node: t.Node, context: Context): boolean {
  const holder = thisFrameOf(node, context.tree)
  return !holder || (isFunction(holder) && hasNoInstance(holder, context))
}

/** Under `compositionAPI`, the preset gave `vModel` the current instance in `setup: () => {}`. */
function wasGivenInstance(node: t.Node, { tree, roles, settings }: Context): boolean {
  const isSetup = (one: t.Node): one is t.Function =>
    isFunction(one) && !isMethod(one) && roles.of(one).kind === 'setup'
  return !!settings.compositionAPI && !!tree.findAncestor(node, isSetup)
}

function methodOfModel(model: Model, element: Element, { values }: Context): string | undefined {
  const { target, modifiers } = model
  if (target.type === 'MemberExpression' && unwrap(target.object).type !== 'ThisExpression') return '$set'
  if (modifiers.includes('number')) return '_n'
  switch (oldControl(model, element)) {
    case 'radio':
      return '_q'
    case 'checkbox':
      if (findPlain(element.attributes, 'true-value') ?? findPlain(element.attributes, 'trueValue')) return '_q'
      return values.mayBe(target, ({ type }) => type === 'ArrayExpression') ? '_i' : undefined
    case 'text':
      return castsText(model) ? '$forceUpdate' : undefined
    default:
      return undefined
  }
}

export function compareUsesOfThis(element: Element, context: Context): void {
  const { settings, report } = context
  const model = oldModel(element, settings)
  const method = model && methodOfModel(model, element, context)
  if (method && lacksThis(element.source, context) && !wasGivenInstance(element.source, context))
    report(model.source, 'needs-this', model.written.name, method)
  for (const listener of oldListeners(element)) {
    const hasNamedKey = oldKeys(listener).some((key) => !Number(key))
    if (hasNamedKey && lacksThis(element.source, context))
      report(listener.source, 'needs-this', listener.written.name, '_k')
  }
}
