// What is known of a component, with all that its mixins and its base give it.
import { camelize } from '@vue/shared'
import { SECTIONS } from '@hewn/compiler-core/analyze/component'
import { pascalCase } from '@hewn/compiler-core/analyze/tags'
import { endsOf } from '@hewn/compiler-core/syntax/flow'
import { isFunction, keyName } from '@hewn/compiler-core/syntax/nodes'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { assignmentsAt, placesOf, type Assignment } from './assignments.js'
import { isAbsent, type WholeDefinition } from './definition.js'
import { exportsOf } from './exports.js'
import { emittedIn, readsClassIn, type Template } from './files.js'
import { ownKeysIn, type OwnKey } from './own-keys.js'
import { State } from './state.js'
import { BASE_OPTIONS, entriesOf, isObject, itemsOf, results, textOf, possibleValuesOf, within } from './values.js'
import type { ObjectValue, Value } from './values.js'

export interface Emitted {
  /** Nothing, if the source does not state it. */
  readonly event: string | undefined
  readonly at: Value
}

/** These options hold other components. */
const OTHERS = ['components', ...BASE_OPTIONS]

const optionsIn = (part: ObjectValue, test: (name: string) => boolean): Value[] =>
  part.node.properties
    .filter((one) => one.type !== 'SpreadElement' && test(keyName(one) ?? ''))
    .map((one) => within(part, one.type === 'ObjectProperty' ? one.value : one))

const asEntry = ({ key, value }: Assignment): [string | undefined, Value] => [key, value]

/** The names that `props` or `emits` declares, each with its definition. */
function declaredIn(option: Value): [string | undefined, Value][] {
  const isList = possibleValuesOf(option).every(({ node }) => node.type === 'ArrayExpression')
  if (isList) return itemsOf(option).map((item) => [textOf(item), item])
  const assigned = possibleValuesOf(option).filter(isObject).flatMap(placesOf).flatMap(assignmentsAt)
  return [...entriesOf(option), ...assigned.map(asEntry)]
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
  /** Its options, and the functions that those take from elsewhere. */
  readonly code: readonly Value[]
  readonly state: State = new State(this)
  readonly keys: readonly OwnKey[]
  /** What its code emits. */
  readonly emitted: readonly Emitted[]
  readonly declaredEvents: readonly (string | undefined)[]
  /** What its code and its template emit, as far as that is stated. */
  readonly emittedEvents: readonly string[]
  /** What it emits or declares, as far as that is stated. */
  readonly events: readonly string[]
  /** By their names in camel case. */
  readonly props = new Map<string, Value>()
  /** Whether it takes no other props than those. */
  readonly hasAllProps: boolean
  /** A functional component with no option `props` takes every attribute as one. */
  readonly takesAnyProp: boolean
  private readonly assigned: readonly Assignment[]

  /** `globalMixins` is what `Vue.mixin` gives to every component. Only their props count. */
  constructor({ parts, unseen, fn, assigned, assignedProps }: WholeDefinition, globalMixins: readonly Component[]) {
    this.assigned = assigned
    this.parts = parts
    this.fn = fn
    this.unseen = unseen
    this.template = parts.find(isDefaultExport)?.module.template
    this.isFunctional = !!fn || this.flag('functional') === true
    this.code = this.findCode()
    this.keys = [...new Map(this.code.flatMap(ownKeysIn).map((key) => [key.node, key])).values()]
    this.emitted = this.keys.filter(({ name }) => name === '$emit').flatMap(emittedAt)
    this.declaredEvents = this.options('emits').flatMap((option) => declaredIn(option).map(([name]) => name))
    const inline = this.options('template').flatMap((one) => emittedIn(textOf(one) ?? ''))
    const emitted = [...this.emitted.flatMap(({ event }) => event ?? []), ...(this.template?.emitted ?? []), ...inline]
    this.emittedEvents = [...new Set(emitted)]
    this.events = [...new Set([...this.declaredEvents.filter((one) => one !== undefined), ...emitted])]

    const own = [...this.options('props').reverse().flatMap(declaredIn), ...assignedProps.map(asEntry)]
    const props = [...globalMixins.flatMap((mixin) => [...mixin.props]), ...own]
    for (const [name, definition] of props) if (name) this.props.set(camelize(name), definition)
    this.takesAnyProp = this.isFunctional && this.options('props').length === 0
    const isAllSeen = unseen.length === 0 && assigned.every(({ key }) => key) && props.every(([name]) => name)
    this.hasAllProps = !this.takesAnyProp && isAllSeen && globalMixins.every((mixin) => mixin.hasAllProps)
  }

  /** Each value that an option is given, the one that wins first. */
  options(name: string): Value[] {
    const assigned = this.assigned.filter(({ key }) => key === name).map(({ value }) => value)
    const written = this.parts.flatMap((part) => optionsIn(part, (one) => one === name))
    return [...assigned, ...written].filter((value) => !isAbsent(value))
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

  get hasUnseenModel(): boolean {
    return this.options('model')
      .slice(0, 1)
      .flatMap(entriesOf)
      .some(([key, value]) => !key || !textOf(value))
  }

  /** Whether its template binds `$attrs.class`. */
  get bindsClassInTemplate(): boolean {
    return !!this.template?.readsClass || this.options('template').some((one) => readsClassIn(textOf(one) ?? ''))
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

  private findCode(): Value[] {
    const written = this.parts.flatMap((part) => optionsIn(part, (name) => !OTHERS.includes(name)))
    const members = SECTIONS.flatMap((name) => this.options(name)).flatMap(entriesOf)
    const assigned = this.assigned.filter(({ key = '' }) => !OTHERS.includes(key)).map(({ value }) => value)
    const all = [...written, ...assigned, ...members.map(([, member]) => member)]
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
