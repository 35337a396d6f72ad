// What the user's own code does with a variable that might hold `createElement`.
import type * as t from '@babel/types'
import { splitDirective } from '@hewn/vue-jsx/names'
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
  /** Called with the name of an element. */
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

const isListenerName = (name: string): boolean =>
  splitDirective(name)?.name === 'on' || name.startsWith('on') || name.startsWith('nativeOn')

const isNoTag = oneOf('NumericLiteral', 'BooleanLiteral')
const isDataOrChildren = oneOf('ObjectExpression', 'ArrayExpression')
const isListener = (use: Use): boolean => use.kind === 'attribute' && isListenerName(use.name)

/** Such as `my-tag` or `MyTag`. */
const COMPONENT_NAME = /^([A-Z][\w-]*|[a-z]\w*(-\w+)+)$/

function mayBeComponent(tag: t.Node, tree: Tree): boolean {
  if (tag.type === 'StringLiteral') return COMPONENT_NAME.test(tag.value)
  return resolve(tag, tree).type === 'ObjectExpression' || originAt(tag, tree)?.module !== undefined
}

function treatmentOfCall(call: t.Node & { arguments: t.Node[] }, tree: Tree): Treatment {
  const [first, second] = call.arguments.map(unwrap)
  const result = useOf(call, tree)
  const isListenersResult = result.kind === 'result' && isListener(useOf(result.fn, tree))
  if (result.kind === 'discarded' || result.kind === 'operand' || isListener(result) || isListenersResult)
    return 'as-data'
  if (!first) return 'called'
  if (isNoTag(first)) return 'as-data'
  // `title={h('title')}` is more likely text than a vnode.
  const mayBeText = result.kind === 'attribute' || result.kind === 'object'
  if (first.type === 'StringLiteral' && isElementName(first.value))
    return mayBeText ? 'may-make-component' : 'makes-element'
  return mayBeComponent(first, tree) || (second && isDataOrChildren(second)) ? 'may-make-component' : 'called'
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
      return isListener(use) ? 'as-data' : 'uncalled'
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
