// Splits the plan of an element in two: its values, which are evaluated in place, and a function that makes its vnodes.
import type * as t from '@babel/types'
import type * as Runtime from '@hewn/runtime'
import type * as Vue3Runtime from '@hewn/runtime/vue3'
import type { Attribute, Child, Element } from '../../ir/index.js'
import { call, copy, dictionary, entry, fn, from, list, literal, operation, variable } from '../../plan/build.js'
import type { Context } from '../../plan/context.js'
import { instanceRuntime, runtime, vue3Runtime } from '../../plan/helpers.js'
import type { Call, Entry, Plan, VNode } from '../../plan/tree.js'
import { isConstant, isJsx, isLiteral, keyName, oneOf, unwrap } from '../../syntax/nodes.js'
import type { DraftRole } from './roles.js'

type Read = (value: Plan) => Plan

/** A helper that each target has its own form of. */
export const helperOf = (
  name: keyof typeof Runtime & keyof typeof Vue3Runtime,
  { settings }: Pick<Context, 'settings'>,
): Plan => (settings.target === 'vue2' ? runtime(name) : vue3Runtime(name))

const isOperation = oneOf('BinaryExpression', 'UnaryExpression')

/** Whether it is sure to be no list and no object of the user's. */
function isPlainValue(expression: t.Node): boolean {
  const node = unwrap(expression)
  if (node.type === 'ConditionalExpression') return isPlainValue(node.consequent) && isPlainValue(node.alternate)
  if (node.type === 'LogicalExpression')
    return isPlainValue(node.right) && (node.operator === '&&' || isPlainValue(node.left))
  return isLiteral(node) || isOperation(node) || isJsx(node)
}

/** `__proto__: base` sets the prototype. */
const isPlainEntry = (node: t.Node): node is t.ObjectProperty =>
  node.type === 'ObjectProperty' && keyName(node) !== '__proto__'

/** Whether Vue is sure to pair it with the child that had its index in the last render of the same site. */
const keepsItsIndex = ({ attributes }: Element): boolean =>
  !attributes.some((one) => one.kind === 'plain' && /^key$|type$/i.test(one.name) && !isConstant(one.value.node))

/** Each method gives what stands for a part inside the function. Parts must come in the order of their evaluation. */
class Splitter {
  readonly values: Plan[] = []
  /** Vue gets functions that call the newest of these. */
  readonly closures: Plan[] = []
  readonly parameters: Record<'v' | 'f', string[]> = { v: [], f: [] }
  keyAt: number | undefined
  private readonly isVue2: boolean

  constructor(
    private readonly roles: ReadonlyMap<t.Node, DraftRole>,
    private readonly context: Context,
  ) {
    this.isVue2 = context.settings.target === 'vue2'
  }

  /** Even a constant, since the runtime reads it. */
  parameter(plan: Plan, hint: 'v' | 'f' = 'v'): Plan {
    const name = this.context.names.local(hint, (hint === 'v' ? this.values : this.closures).push(plan) - 1)
    this.parameters[hint].push(name)
    return variable(name)
  }

  /** `isRoot` is whether they are the draft's own, and not those of an element inside it. */
  props(plan: Plan | undefined, isRoot: boolean): Plan | undefined {
    if (plan?.kind === 'call' && (plan.origin as Attribute | undefined)?.kind === 'model') return this.textModel(plan)
    if (plan?.kind === 'call' && plan.isPure) return { ...plan, args: plan.args.map((one) => this.props(one, isRoot)) }
    if (plan?.kind === 'list')
      return { ...plan, items: plan.items.map((one) => this.props(one as Plan, isRoot) as Plan) }
    if (plan?.kind !== 'dictionary') return plan && this.split(plan)
    const entries = (plan.entries as Entry[]).map((one) => ({ ...one, value: this.prop(one, isRoot) }))
    return { ...plan, entries }
  }

  /** All but the props, whose values begin at `start`. `path` is the indexes that lead to it, if those are fixed. */
  rest(plan: VNode, h: Plan, start: number, path: readonly number[] | undefined): Partial<VNode> {
    const { children } = plan
    const isFixed = !!path && (plan.origin as Element).children.every((one) => this.hasFixedPlace(one))
    const parts = (children?.kind === 'list' ? children.items : []).map((one, index) => {
      const [from, place] = [this.values.length, isFixed ? [...path, index] : undefined]
      return { from, item: this.child(one as Plan, h, place), to: this.values.length, place }
    })
    const other = children?.kind === 'list' ? undefined : children && this.split(children)
    const directives = plan.directives.map((one) => this.split(one))
    // A child with all the element's values has changed whenever the element has.
    const items = parts.map(({ item, from, to, place }) =>
      place && this.isInline(item) && to - from < this.values.length - start
        ? operation(call(helperOf('kept', this.context), ...[from, to, ...place].map(literal)), '||', item)
        : item,
    )
    return { h, children: children?.kind === 'list' ? list(items) : other, directives }
  }

  private isInline(plan: Plan): plan is VNode {
    return plan.kind === 'vnode' && !!plan.origin && this.roles.get(plan.origin.source)?.kind === 'inline'
  }

  private hasFixedPlace(child: Child): boolean {
    if (child.kind !== 'element') return child.kind === 'text'
    return this.roles.get(child.source)?.kind === 'inline' && keepsItsIndex(child)
  }

  /** On Vue 2, a helper completes the data of a text field, and calls the getter once for that. */
  private textModel({ args }: Call): Plan {
    const [data, getter, setter, modifiers] = args.slice(-4) as [Plan, Plan & { kind: 'function' }, Plan, Plan]
    const parts = [this.props(data, true), fn([], this.value(getter.result)), this.split(setter), modifiers]
    return call(runtime('textModel'), ...parts)
  }

  private value(plan: Plan): Plan {
    return plan.constness === 'constant' ? plan : this.parameter(plan)
  }

  /** What the compiler has put together stays in the function, with parameters for the parts that may change. */
  private split(plan: Plan): Plan {
    if (plan.constness === 'closure') return this.parameter(plan, 'f')
    if (plan.kind === 'list') return { ...plan, items: plan.items.map((one) => this.split(one as Plan)) }
    if (plan.kind === 'call' && plan.isPure) return { ...plan, args: plan.args.map((one) => one && this.split(one)) }
    if (plan.kind !== 'dictionary') return this.value(plan)
    return { ...plan, entries: plan.entries.map((one) => ({ ...one, value: this.split(one.value) })) }
  }

  private child(plan: Plan, h: Plan, path: readonly number[] | undefined): Plan {
    const start = this.values.length
    if (this.isInline(plan))
      return { ...plan, props: this.props(plan.props, false), ...this.rest(plan, h, start, path) }
    if (plan.kind === 'call' && plan.isPure) return this.split(plan)
    const mayBeList = plan.kind === 'expression' && plan.shape !== 'list' && !isPlainValue(plan.node)
    return this.value(mayBeList ? call(helperOf('childOf', this.context), plan) : plan)
  }

  private prop({ key, value }: Entry, isRoot: boolean): Plan {
    if (key === 'key' && isRoot) {
      this.keyAt = this.values.length
      return this.parameter(value)
    }
    if (key !== 'class' && key !== 'style') return this.split(value)
    if (value.kind === 'list') return list(value.items.map((one) => this.prop(entry(key, one as Plan), isRoot)))
    // Vue 3 turns a class into text at once.
    const keepsShape = key === 'style' || this.isVue2
    const read: Read = (whole) => call(keepsShape ? helperOf('styleOf', this.context) : vue3Runtime('classOf'), whole)
    // Vue 3 copies the items of a list, but not a lone object.
    return this.leaves(value, read, keepsShape && !this.isVue2 ? (item) => read(list([item])) : read)
  }

  /** A class or a style is compared by its leaves. `read` takes a copy of a part that may be an object. */
  private leaves(plan: Plan, read: Read, readItem = read): Plan {
    if (plan.kind !== 'expression') return this.split(plan)
    const { expression } = this.context
    const node = unwrap(plan.node)
    if (node.type === 'ArrayExpression' && node.elements.every((one) => one && one.type !== 'SpreadElement'))
      return list(node.elements.map((one) => this.leaves(expression(one as t.Expression), readItem)))
    if (node.type !== 'ObjectExpression' || !node.properties.every(isPlainEntry))
      return this.value(isPlainValue(node) ? plan : read(plan))
    const entries = node.properties.map((one) => {
      const key = (one.computed ? undefined : keyName(one)) ?? this.value(expression(one.key as t.Expression))
      return entry(key, this.value(expression(one.value as t.Expression)))
    })
    return dictionary(entries)
  }
}

export function planDraft(
  plan: VNode,
  { isComponent, captures }: DraftRole & { kind: 'draft' },
  roles: ReadonlyMap<t.Node, DraftRole>,
  context: Context,
): Plan {
  const isVue2 = context.settings.target === 'vue2'
  const splitter = new Splitter(roles, context)
  const { values, closures, parameters } = splitter
  const h = isVue2 ? splitter.parameter(plan.h) : plan.h
  const tag = isComponent ? splitter.parameter(plan.tag) : plan.tag
  const tracked = isVue2 ? instanceRuntime('tracked') : vue3Runtime('tracked')
  for (const { variable, keys } of captures)
    splitter.parameter(keys ? call(tracked, copy(variable), ...keys.map(literal)) : copy(variable))
  const start = values.length
  const props = splitter.props(plan.props, true)
  const propCount = values.length
  const rest = splitter.rest(plan, h, start + (splitter.keyAt === undefined ? 0 : 1), isComponent ? undefined : [])
  const inner: VNode = { ...plan, origin: undefined, tag, props, ...rest }
  const draft = call(
    helperOf(isComponent ? 'componentDraft' : 'draft', context),
    literal(context.names.nextId()),
    list(values),
    fn([...parameters.v, ...parameters.f], inner),
    ...(isComponent ? [literal(propCount)] : []),
    splitter.keyAt === undefined ? undefined : literal(splitter.keyAt),
    closures.length > 0 ? list(closures) : undefined,
  )
  return from(draft, plan.origin)
}
