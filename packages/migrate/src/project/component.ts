// What is known of a component, with all that its mixins and its base give it.
import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import { SECTIONS } from '@hewn/compiler-core/analyze/component'
import { pascalCase } from '@hewn/compiler-core/analyze/tags'
import { endsOf } from '@hewn/compiler-core/syntax/flow'
import { isFunction, keyName } from '@hewn/compiler-core/syntax/nodes'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { contains } from '@hewn/compiler-core/syntax/walk'
import { exportsOf } from './exports.js'
import { emittedIn, type Template } from './files.js'
import { ownKeysIn, type OwnKey } from './own-keys.js'
import { entriesOf, itemsOf, results, textOf, possibleValuesOf, within } from './values.js'
import type { Definition, ObjectValue, Value } from './values.js'

export interface Emitted {
  /** Nothing, if the source does not state it. */
  readonly event: string | undefined
  readonly at: Value
}

/** These options hold other components. */
const OTHERS = ['components', 'mixins', 'extends']

const optionsIn = (part: ObjectValue, test: (name: string) => boolean): Value[] =>
  part.node.properties
    .filter((one) => one.type !== 'SpreadElement' && test(keyName(one) ?? ''))
    .map((one) => within(part, one.type === 'ObjectProperty' ? one.value : one))

/** The names that `props` or `emits` declares, each with its definition. */
function declaredIn(option: Value): [string | undefined, Value][] {
  const isList = possibleValuesOf(option).every(({ node }) => node.type === 'ArrayExpression')
  return isList ? itemsOf(option).map((item) => [textOf(item), item]) : entriesOf(option)
}

function emittedAt({ node, module }: OwnKey): Emitted[] {
  return endsOf(node, module.tree).flatMap((end): Emitted[] => {
    const use = useOf(end, module.tree)
    const at = { node: (use.kind === 'callee' && use.call.arguments[0]) || end, module }
    return use.kind === 'callee'
      ? possibleValuesOf(at).map((one) => ({ event: textOf(one), at }))
      : [{ event: undefined, at }]
  })
}

export const isSameName = (a: string, b: string): boolean => pascalCase(a) === pascalCase(b)

export class Component {
  readonly parts: readonly ObjectValue[]
  readonly fn: Value | undefined
  readonly unseen: readonly Value[]
  readonly template: Template | undefined
  readonly isFunctional: boolean
  readonly keys: readonly OwnKey[]
  /** What its code emits. */
  readonly emitted: readonly Emitted[]
  readonly declaredEvents: readonly (string | undefined)[]
  /** What it emits or declares, as far as that is stated. */
  readonly events: readonly string[]
  /** By their names in camel case. */
  readonly props = new Map<string, Value>()
  /** Whether it takes no other props than those. */
  readonly hasAllProps: boolean

  constructor({ parts, unseen, fn }: Definition) {
    this.parts = parts
    this.fn = fn
    this.unseen = unseen
    this.template = parts.find(isDefaultExport)?.module.template
    this.isFunctional = !!fn || this.flag('functional') === true
    this.keys = [
      ...new Map(
        this.code()
          .flatMap(ownKeysIn)
          .map((key) => [key.node, key]),
      ).values(),
    ]
    this.emitted = this.keys.filter(({ name }) => name === '$emit').flatMap(emittedAt)
    this.declaredEvents = this.options('emits').flatMap((option) => declaredIn(option).map(([name]) => name))
    const inline = this.options('template').flatMap((one) => emittedIn(textOf(one) ?? ''))
    const events = [...this.declaredEvents, ...this.emitted.map(({ event }) => event)]
    this.events = [...new Set([...events, ...(this.template?.emitted ?? []), ...inline])].filter(
      (one) => one !== undefined,
    )

    const props = this.options('props').reverse().flatMap(declaredIn)
    for (const [name, definition] of props) if (name) this.props.set(camelize(name), definition)
    const takesAny = this.isFunctional && this.options('props').length === 0
    this.hasAllProps = !takesAny && unseen.length === 0 && props.every(([name]) => name)
  }

  /** The value of an option in each part that has it. */
  options(name: string): Value[] {
    return this.parts.flatMap((part) => optionsIn(part, (one) => one === name))
  }

  flag(name: string): boolean | undefined {
    const [value] = this.options(name).flatMap(possibleValuesOf)
    return value?.node.type === 'BooleanLiteral' ? value.node.value : undefined
  }

  /** What `v-model` binds on Vue 2. A component that is written for Vue 3 has nothing. */
  get model(): { prop: string; event: string } | undefined {
    const [option] = this.options('model')
    if (!option && (this.props.has('modelValue') || this.events.includes('update:modelValue'))) return undefined
    const given = new Map(option ? entriesOf(option).map(([key, value]) => [key, textOf(value)]) : [])
    return { prop: given.get('prop') ?? 'value', event: given.get('event') ?? 'input' }
  }

  /** What its `render` may return. */
  get roots(): Value[] {
    return this.options('render')
      .slice(0, 1)
      .flatMap(possibleValuesOf)
      .flatMap((render) => results(render))
      .flatMap(possibleValuesOf)
  }

  /** The component that it registers under a name. */
  registered(name: string): Value | undefined {
    const all = this.options('components').flatMap(entriesOf)
    return all.find(([key]) => key !== undefined && isSameName(key, name))?.[1]
  }

  /** Whether a prop has this among its types, or `data` starts with a value that passes the test. */
  holds(name: string, type: string, isInitial: (node: t.Node) => boolean): boolean {
    const prop = this.props.get(name)
    const isType = (node: t.Node): boolean => node.type === 'Identifier' && node.name === type
    const types = prop && (entriesOf(prop).find(([key]) => key === 'type')?.[1] ?? prop)
    if (types) return contains(types.node, isType)
    const data = this.options('data')
      .flatMap(possibleValuesOf)
      .flatMap((one) => results(one))
    return data.flatMap(entriesOf).some(([key, { node }]) => key === name && isInitial(node))
  }

  /** Its options as they are written, and the functions that those take from elsewhere. */
  private code(): Value[] {
    const written = this.parts.flatMap((part) => optionsIn(part, (name) => !OTHERS.includes(name)))
    const members = SECTIONS.flatMap((name) => this.options(name)).flatMap(entriesOf)
    const all = [...written, ...members.map(([, member]) => member)]
    const elsewhere = all.flatMap(possibleValuesOf).filter(({ node }) => isFunction(node))
    return [...all, ...elsewhere]
  }
}

/** Whether these are the options of a `.vue` file, alone or in a call. */
function isDefaultExport({ node, module }: ObjectValue): boolean {
  const exported = module.template && exportsOf(module.tree).named.get('default')
  if (!exported || !('node' in exported)) return false
  const holds = ({ node: value }: Value): boolean =>
    value === node || (value.type === 'CallExpression' && value.arguments.includes(node))
  const value = { node: exported.node, module }
  return holds(value) || possibleValuesOf(value).some(holds)
}
