// Adds the options to a call of `defineComponent`.
import type * as t from '@babel/types'
import { call, code, copy, dictionary, entry, list, literal, member, spread } from '../../plan/build.js'
import { strings, variable } from '../../plan/build.js'
import { helper } from '../../plan/helpers.js'
import type { Change, Entry, Plan } from '../../plan/tree.js'
import { keyName, pairsOf, parametersOf, unwrap } from '../../syntax/nodes.js'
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

function planProps(props: readonly Prop[], parameter: t.Node | undefined, scope: Scope): Plan {
  const [pattern, defaults] = parameter?.type === 'AssignmentPattern' ? [parameter.left, parameter.right] : [parameter]
  const pairs = defaults && pairsOf(defaults)
  const fallbacks = new Map(defaultsInPattern(pattern))
  for (const { key, value } of pairs ?? []) fallbacks.set(key, copy(value))
  const declared = dictionary(props.map((one) => planProp(one, fallbacks.get(one.name), scope)))
  return defaults && !pairs ? call(helper('vue', 'mergeDefaults'), declared, copy(defaults)) : declared
}

/** Vue names a component after the function that it is given. */
function nameOf(setup: t.Expression): Plan | undefined {
  if (setup.type === 'Identifier') return member(copy(setup), 'name')
  return setup.type === 'FunctionExpression' && setup.id ? literal(setup.id.name) : undefined
}

export function planOptions(definition: Definition, { props, events }: Declared, scope: Scope): Change[] {
  const { setup, options, name } = definition
  if (props.length === 0 && events.length === 0 && !name) return []
  const node = options ?? (unwrap(definition.call.arguments[0]) as t.Expression)
  const shownName = name ? literal(name) : options ? undefined : nameOf(node)
  const entries = [
    ...(shownName ? [entry('name', shownName)] : []),
    ...(props.length > 0 ? [entry('props', planProps(props, parametersOf(setup)[0], scope))] : []),
    ...(events.length > 0 ? [entry('emits', strings(events))] : []),
    // A bundler keeps an unused component whose options have a spread, so those of a literal are written in place.
    options ? spread(code(options), options.type === 'ObjectExpression') : entry('setup', code(node)),
  ]
  return [{ kind: 'wrap', node, value: dictionary(entries) }]
}
