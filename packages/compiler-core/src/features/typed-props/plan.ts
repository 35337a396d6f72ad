// Adds the options to a call of `defineComponent`.
import type * as t from '@babel/types'
import { call, code, copy, dictionary, entry, fn, list, literal, member } from '../../plan/build.js'
import { pureCall, spread, strings, variable } from '../../plan/build.js'
import { helper, vue3Runtime } from '../../plan/helpers.js'
import type { Change, Entry, Plan } from '../../plan/tree.js'
import { isConstant, isFunctionLiteral, keyName, pairsOf, parametersOf, unwrap } from '../../syntax/nodes.js'
import type { Scope } from '../../syntax/scope.js'
import type { Definition } from './find.js'
import type { Prop } from './read-props.js'
import type { Declared } from './read.js'

function planType(name: string, scope: Scope): Plan {
  if (name === 'null') return literal(null)
  // A component may well be called `Number` or `Date`.
  return scope.lookup(name) ? member(variable('globalThis'), name) : variable(name)
}

function planProp({ name, types, isRequired, skipsCheck }: Prop, fallback: Plan | undefined, scope: Scope): Entry {
  const constructors = types.map((one) => planType(one, scope))
  const options = [
    entry('type', constructors.length > 1 ? list(constructors) : (constructors[0] ?? literal(null))),
    entry('required', literal(isRequired)),
    ...(skipsCheck ? [entry('skipCheck', literal(true))] : []),
    ...(fallback ? [entry('default', fallback)] : []),
  ]
  return entry(name, dictionary(options))
}

/** In `({ open = true }: Props)`, an absent Boolean must stay `undefined`. With no default, Vue would make it `false`. */
function defaultsInPattern(pattern: t.Node | undefined): [string | undefined, Plan][] {
  return (pattern?.type === 'ObjectPattern' ? pattern.properties : [])
    .filter((one) => one.type === 'ObjectProperty' && one.value.type === 'AssignmentPattern')
    .map((one) => [keyName(one), literal(undefined)])
}

/** Evaluating it reads no variable and runs no code. */
const isInert = (value: t.Expression): boolean => isConstant(value) || isFunctionLiteral(unwrap(value))

function planProps(props: readonly Prop[], { setup, isForced }: Definition, scope: Scope): Plan {
  const parameter = parametersOf(setup).at(0)
  const [pattern, defaults] = parameter?.type === 'AssignmentPattern' ? [parameter.left, parameter.right] : [parameter]
  const pairs = defaults && pairsOf(defaults)
  // Vue's own plugin evaluates any default at the definition.
  const inlined = isForced || pairs?.every(({ value }) => isInert(value)) ? pairs : undefined
  const fallbacks = new Map(defaultsInPattern(pattern))
  for (const { key, value } of inlined ?? []) fallbacks.set(key, copy(value))
  const declared = dictionary(props.map((one) => planProp(one, fallbacks.get(one.name), scope)))
  if (!defaults || inlined) return declared
  return isForced
    ? call(helper('vue', 'mergeDefaults'), declared, copy(defaults))
    : pureCall(vue3Runtime('withLateDefaults'), [declared, fn([], copy(defaults))])
}

/** Vue names a component after the function that it is given. */
function nameOf(setup: t.Expression): Plan | undefined {
  if (setup.type === 'Identifier') return member(copy(setup), 'name')
  return setup.type === 'FunctionExpression' && setup.id ? literal(setup.id.name) : undefined
}

/** Whether a default keeps the context out of `setup.length`. */
function hidesContext(setup: t.Function): boolean {
  const [props, context] = parametersOf(setup)
  return !!context && [props, context].some(({ type }) => type === 'AssignmentPattern')
}

export function planOptions(definition: Definition, { props, events }: Declared, scope: Scope): Change[] {
  const { setup, options, name } = definition
  if (props.length === 0 && events.length === 0 && !name) return []
  const first = unwrap(definition.call.arguments[0]) as t.Expression
  const node = options ?? first
  const shownName = name ? literal(name) : options ? undefined : nameOf(node)
  const entries = [
    ...(shownName ? [entry('name', shownName)] : []),
    ...(props.length > 0 ? [entry('props', planProps(props, definition, scope))] : []),
    ...(events.length > 0 ? [entry('emits', strings(events))] : []),
    // A bundler keeps an unused component whose options have a spread, so those of a literal are written in place.
    options ? spread(code(options), options.type === 'ObjectExpression') : entry('setup', code(node)),
  ]
  const values = new Map<t.Node, Plan>([[node, dictionary(entries)]])
  if (hidesContext(setup)) values.set(first, pureCall(vue3Runtime('takingContext'), [values.get(first) ?? code(first)]))
  return [...values].map(([wrapped, value]) => ({ kind: 'wrap', node: wrapped, value }))
}
