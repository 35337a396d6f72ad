// The calls of `defineComponent` that get options from their types.
import type * as t from '@babel/types'
import { originAt, vueName } from '../../analyze/vue-api.js'
import { valueOf } from '../../analyze/component.js'
import type { Settings } from '../../options.js'
import { isFunction, keyName, parametersOf, unwrap } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import type { Tree } from '../../syntax/tree.js'
import { variableOf } from '../../syntax/uses.js'
import { walk } from '../../syntax/walk.js'
import { mayBeDeclaredIn, mayBeDeclaredLater, type Option } from './declarers.js'
import { readsOf } from './keys.js'

/** A type as it is written. Only its position counts, since each parser gives it another shape. */
export interface WrittenType {
  readonly node: t.Node
  /** The parameter or the call that has it. In Oxc's tree, a type has no line of its own. */
  readonly holder: t.Node
  /** `context` is the second parameter of `setup`, which has `emit`. */
  readonly describes: 'props' | 'events' | 'context'
}

export interface Definition {
  readonly call: t.CallExpression
  readonly setup: t.Function
  /** The argument that has the options. `defineComponent(setup)` has none. */
  readonly options: t.Expression | undefined
  readonly props: WrittenType | undefined
  readonly emits: WrittenType | undefined
  /** It gets all that `resolveType: true` gives it in Vue's own plugin, which knows only `defineComponent(setup)`. */
  readonly isForced: boolean
  /** The variable that names it, if it is forced. */
  readonly name: string | undefined
}

const DEFINERS = ['defineComponent', 'defineVaporComponent']

const isForcing = ({ resolveType, target }: Settings): boolean =>
  target === 'vue3' && !!resolveType && resolveType !== 'auto'

/** A test of the text, which spares most files the search. */
export const mayHaveDefinitions = (code: string, filename: string, settings: Settings): boolean =>
  !!settings.resolveType &&
  (isForcing(settings) || !/\.[cm]?jsx?$/.test(filename)) &&
  DEFINERS.some((name) => code.includes(name))

/** A build tool may import it, as Nuxt does. Another library's function of that name may declare props itself. */
function isDefineComponent(callee: t.Node, tree: Tree, { source }: Settings): boolean {
  const origin = originAt(callee, tree)
  const isPassedOn = !!origin && [undefined, '#imports', source].includes(origin.module)
  return DEFINERS.includes(vueName(origin) ?? (isPassedOn ? origin.path.join('.') : ''))
}

/** `any`, or `SetupContext` with no argument. */
function saysNothing(type: t.Node): boolean {
  if (type.type !== 'TSTypeReference') return type.type === 'TSAnyKeyword' || type.type === 'TSUnknownKeyword'
  const hasArguments = !!type.typeParameters || ('typeArguments' in type && !!type.typeArguments)
  return !hasArguments && (type.typeName as t.Identifier).name === 'SetupContext'
}

function written(
  node: t.Node | undefined,
  holder: t.Node,
  describes: WrittenType['describes'],
): WrittenType | undefined {
  return node && !saysNothing(node) ? { node, holder, describes } : undefined
}

function typeOf(parameter: t.Node | undefined, describes: WrittenType['describes']): WrittenType | undefined {
  if (!parameter || parameter.type === 'RestElement') return undefined
  if (parameter.type === 'AssignmentPattern') return typeOf(parameter.left, describes)
  const annotation = (parameter as t.Identifier).typeAnnotation
  return annotation?.type === 'TSTypeAnnotation' ? written(annotation.typeAnnotation, parameter, describes) : undefined
}

const hasKey = (options: t.Expression | undefined, key: string): boolean =>
  options?.type === 'ObjectExpression' && options.properties.some((one) => keyName(one) === key)

function readCall(call: t.CallExpression, tree: Tree, settings: Settings): Definition | undefined {
  const [first, second] = call.arguments.map(unwrap) as (t.Expression | undefined)[]
  const hasSetupOption = first?.type === 'ObjectExpression'
  const setupOption = hasSetupOption ? first.properties.findLast((one) => keyName(one) === 'setup') : undefined
  if (!first || (hasSetupOption && !setupOption)) return undefined
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined
  if (!isDefineComponent(call.callee, tree, settings)) return undefined
  const setup = setupOption ? valueOf(setupOption, tree) : resolve(first, tree)
  if (!isFunction(setup)) return undefined

  const options = hasSetupOption ? first : second
  const isForced = isForcing(settings) && !hasSetupOption
  const [props, context] = parametersOf(setup)
  const isUsed = (option: Option): boolean =>
    option === 'props'
      ? readsOf(props, tree).length > 0
      : readsOf(context, tree).some(({ key = 'emit' }) => key === 'emit')
  function ifWanted(option: Option, type: WrittenType | undefined): WrittenType | undefined {
    if (!type || hasKey(options, option)) return undefined
    if (isForced) return type
    const mayBeDeclared = (options && mayBeDeclaredIn(options, option)) || mayBeDeclaredLater(call, option, tree)
    return !mayBeDeclared && isUsed(option) ? type : undefined
  }

  const typeArguments = call.typeParameters ?? call.typeArguments
  const [propsType, eventsType] = typeArguments?.type === 'TSTypeParameterInstantiation' ? typeArguments.params : []
  const emits = written(hasSetupOption ? undefined : eventsType, call, 'events') ?? typeOf(context, 'context')
  return {
    call,
    setup,
    options,
    props: ifWanted('props', written(propsType, call, 'props') ?? typeOf(props, 'props')),
    // Vue 2 has no such option, and needs none.
    emits: settings.target === 'vue3' ? ifWanted('emits', emits) : undefined,
    isForced,
    name: isForced && !hasKey(options, 'name') ? variableOf(call, tree)?.identifier.name : undefined,
  }
}

/** The names under which the file may call it. Asking where each callee comes from would index the whole file. */
function calleeNames({ program }: Tree): Set<string> {
  const specifiers = program.body.flatMap((one) => (one.type === 'ImportDeclaration' ? one.specifiers : []))
  const renamed = specifiers.filter(
    (one) => one.type === 'ImportSpecifier' && DEFINERS.includes((one.imported as t.Identifier).name),
  )
  return new Set([...DEFINERS, ...renamed.map(({ local }) => local.name)])
}

export function findDefinitions(tree: Tree, code: string, filename: string, settings: Settings): Definition[] {
  if (!mayHaveDefinitions(code, filename, settings)) return []
  const names = calleeNames(tree)
  const definitions: Definition[] = []
  walk(tree.program, (node) => {
    if (node.type !== 'CallExpression') return
    const callee = unwrap(node.callee)
    if (!names.has((callee.type === 'Identifier' ? callee.name : keyName(callee)) ?? '')) return
    const definition = readCall(node, tree, settings)
    if (definition && (definition.props || definition.emits || definition.name)) definitions.push(definition)
  })
  return definitions
}
