// What the user's own code does with a variable that might hold `createElement`.
import type * as t from '@babel/types'
import { isDomEvent, splitDirective } from '@hewn/vue-jsx/names'
import { isElementName, isElementTag } from '../lower/tag.js'
import { keyName, methodName, oneOf, unwrap } from '../syntax/nodes.js'
import { resolve } from '../syntax/origin.js'
import type { Binding } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { useOf, type Use } from '../syntax/uses.js'
import { originAt } from './vue-api.js'

export type Treatment =
  /** As nobody would treat `createElement`: shown, calculated with, or made a listener. */
  | 'as-data'
  /** Called with the name of an element, or with a component. */
  | 'makes-element'
  /** Called with what could be a component, or else a key to translate. */
  | 'may-make-component'
  | 'called'
  /** Only passed on, if it is used at all. */
  | 'uncalled'

/** The first of these that applies to any use stands for them all. */
const PRECEDENCE: Treatment[] = ['as-data', 'makes-element', 'may-make-component', 'called']

/** Methods that call their argument with each item of a list. */
const ITERATORS = [
  'map',
  'flatMap',
  'forEach',
  'filter',
  'find',
  'findIndex',
  'some',
  'every',
  'reduce',
  'sort',
  'from',
]

export const FUNCTION_METHODS = ['call', 'apply', 'bind']

export const isIterated = (use: Use): boolean =>
  use.kind === 'argument' && ITERATORS.includes(methodName(use.call) ?? '')

/** `on`, `onClick` and `onclick`, but not `onlyH`. */
const isListenerName = (name: string): boolean =>
  splitDirective(name)?.name === 'on' ||
  /^(on|nativeOn)($|[^a-z])/.test(name) ||
  (name.startsWith('on') && isDomEvent(name.slice(2)))

const isNoTag = oneOf('NumericLiteral', 'BooleanLiteral')
const isDataOrChildren = oneOf('ObjectExpression', 'ArrayExpression')

/** As an attribute, or as a member of an `on` object. */
export function isListener(use: Use, tree: Tree): boolean {
  if (use.kind === 'attribute') return isListenerName(use.name)
  if (use.kind !== 'property') return false
  const group = useOf(tree.parentOf(use.property) as t.Node, tree)
  if (group.kind === 'property') return ['on', 'nativeOn'].includes(keyName(group.property) ?? '')
  return group.kind === 'attribute' && isListenerName(group.name)
}

/** Such as `my-tag` or `MyTag`. */
const COMPONENT_NAME = /^([A-Z][\w-]*|[a-z]\w*(-\w+)+)$/

const mayBeComponent = (tag: t.Node): boolean => tag.type !== 'StringLiteral' || COMPONENT_NAME.test(tag.value)

/** Options, or all that a module exports. */
function isComponent(tag: t.Node, tree: Tree): boolean {
  return resolve(tag, tree).type === 'ObjectExpression' || originAt(tag, tree)?.path.join() === 'default'
}

function treatmentOfCall(call: t.Node & { arguments: t.Node[] }, tree: Tree): Treatment {
  const [first, second] = call.arguments.map(unwrap)
  const result = useOf(call, tree)
  if (result.kind === 'discarded' || result.kind === 'operand' || isListener(result, tree)) return 'as-data'
  // Most listeners return nothing of use, but a prop such as `onRender` may return a vnode.
  const isListenersResult = result.kind === 'result' && isListener(useOf(result.fn, tree), tree)
  if (!first || isNoTag(first)) return first || isListenersResult ? 'as-data' : 'called'
  if (isListenersResult) return 'called'
  // `title={h('title')}` is more likely text than a vnode.
  const mayBeText = result.kind === 'attribute' || result.kind === 'object'
  const isTag = first.type === 'StringLiteral' ? isElementName(first.value) : isComponent(first, tree)
  if (isTag) return mayBeText ? 'may-make-component' : 'makes-element'
  return mayBeComponent(first) || (second && isDataOrChildren(second)) ? 'may-make-component' : 'called'
}

function treatmentOfUse(use: Use, tree: Tree): Treatment {
  switch (use.kind) {
    case 'callee':
      return treatmentOfCall(use.call, tree)
    case 'object':
      return FUNCTION_METHODS.includes(keyName(use.member) ?? '') ? 'uncalled' : 'as-data'
    case 'operand':
    case 'child':
    case 'tag':
      return 'as-data'
    case 'attribute':
    case 'property':
      return isListener(use, tree) ? 'as-data' : 'uncalled'
    case 'argument':
      return isIterated(use) ? 'called' : 'uncalled'
    default:
      return 'uncalled'
  }
}

export function treatmentOf(binding: Binding, tree: Tree): Treatment {
  const references = tree.referencesOf(binding).filter((reference) => !isElementTag(reference, tree))
  const all = new Set(references.map((reference) => treatmentOfUse(useOf(reference, tree), tree)))
  return PRECEDENCE.find((treatment) => all.has(treatment)) ?? 'uncalled'
}
