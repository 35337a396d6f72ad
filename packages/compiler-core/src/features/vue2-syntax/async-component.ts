// Vue 2 takes a function that loads a component for that component. Vue 3 renders the function.
import type * as t from '@babel/types'
import { alternativesOf, endsOf } from '../../syntax/flow.js'
import { isCall, isFunction, isJsx, isMember, keyName, parametersOf, unwrap } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf, usesOf, variableOf, type Use } from '../../syntax/uses.js'
import { contains, resultsOf } from '../../syntax/walk.js'
import { hasOption } from '../../analyze/component.js'
import { propertyAround } from '../../analyze/holder.js'
import { offeredName } from '../../analyze/vue-api.js'
import type { Gap } from './idiom.js'
import { isRegistered, usesOfFunction } from './options.js'

/** By its ending, or by the capital that its name starts with. */
const COMPONENT_FILE = /\.(vue|[jt]sx)$|\/[A-Z][^/.]*(\/index)?$/

/** What the function is taken for at one of its uses. */
type Taken = 'as-component' | 'as-loader' | 'unknown'

function isPromise(node: t.Node): boolean {
  if (node.type === 'ImportExpression' || node.type === 'Import') return true
  if (node.type === 'Identifier') return node.name === 'Promise'
  if (isMember(node)) return keyName(node) === 'then' || isPromise(unwrap(node.object))
  if (isCall(node) || node.type === 'NewExpression') return isPromise(unwrap(node.callee))
  // Vue 2's form with `loading` and `error`.
  return node.type === 'ObjectExpression' && hasOption(node, ['component'])
}

/** `(resolve) => require(['./Page'], resolve)` */
function takesResolve(fn: t.Function, tree: Tree): boolean {
  const [first] = parametersOf(fn)
  const binding = first?.type === 'Identifier' ? tree.scopeIn(fn).own(first.name) : undefined
  const isRequired = (use: Use): boolean => use.kind === 'argument' && use.call.arguments[0].type === 'ArrayExpression'
  return !!binding && usesOf(binding, tree).some((use) => use.kind === 'callee' || isRequired(use))
}

function namesComponentFile(node: t.Node): boolean {
  if (node.type === 'StringLiteral') return COMPONENT_FILE.test(node.value)
  return node.type === 'TemplateElement' && COMPONENT_FILE.test(node.value.raw)
}

/** A route has its loader under `component`, or among its `components`. */
function isRoutes({ property }: Use & { kind: 'property' }, tree: Tree): boolean {
  const around = propertyAround(tree.parentOf(property) as t.Node, tree)
  const isOfRoute = (one: t.Node | undefined, key: string): boolean =>
    !!one && keyName(one) === key && hasOption(tree.parentOf(one) as t.ObjectExpression, ['path'])
  return isOfRoute(property, 'component') || isOfRoute(around, 'components')
}

function takenAt(use: Use, tree: Tree): Taken {
  if (use.kind === 'callee' || (use.kind === 'property' && (isRoutes(use, tree) || keyName(use.property) === 'loader')))
    return 'as-loader'
  if (use.kind === 'argument' && offeredName(use.call.callee, tree) === 'defineAsyncComponent') return 'as-loader'
  const isTag = use.kind === 'tag' || (use.kind === 'attribute' && use.name === 'is')
  return isTag || isRegistered(use, 'component', tree) ? 'as-component' : 'unknown'
}

/** What a function such as `lazy(name)` returns is used where that is called. */
function throughFactory(use: Use, tree: Tree): Use[] {
  const factory = use.kind === 'result' ? variableOf(use.fn, tree) : undefined
  if (!factory) return [use]
  const calls = usesOf(factory, tree).flatMap((one) => (one.kind === 'callee' ? one.call : []))
  return calls.flatMap((call) => endsOf(call, tree)).map((end) => useOf(end, tree))
}

export function gapOfFunction(fn: t.Function, tree: Tree): Gap | undefined {
  const results = resultsOf(fn).flatMap(alternativesOf)
  if (results.some((one) => isJsx(one) || isFunction(one))) return undefined
  const promises = results.filter(isPromise)
  if (promises.length === 0 && !fn.async && !takesResolve(fn, tree)) return undefined
  const taken = usesOfFunction(fn, tree)
    .flatMap((use) => throughFactory(use, tree))
    .map((use) => takenAt(use, tree))
  const importsComponent = (node: t.Node): boolean =>
    contains(node, ({ type }) => type.startsWith('Import')) && contains(node, namesComponentFile)
  const isComponent = taken.includes('as-component') || (taken.includes('unknown') && promises.some(importsComponent))
  return isComponent ? { kind: 'async-component', node: fn } : undefined
}
