// Splits the code of an element in two: its values, which are evaluated in place, and a function that makes its vnodes.
import type * as t from '@babel/types'
import type { Capture, Role } from '../features/optimize/roles.js'
import { array, arrow, call, identifier, number, object, string } from '../syntax/build.js'
import { isConstant, isFunctionLiteral, isJsx, isLiteral, oneOf, unwrap } from '../syntax/nodes.js'
import type { Output } from '../generate/output.js'

const isOperation = oneOf('BinaryExpression', 'UnaryExpression')

/** Whether it is sure to be no list and no object of the user's. */
export function isPlainValue(expression: t.Node): boolean {
  const node = unwrap(expression)
  if (node.type === 'ConditionalExpression') return isPlainValue(node.consequent) && isPlainValue(node.alternate)
  if (node.type === 'LogicalExpression')
    return isPlainValue(node.right) && (node.operator === '&&' || isPlainValue(node.left))
  return isLiteral(node) || isOperation(node) || isJsx(node)
}

type Read = (node: t.Expression) => t.Expression

const isPrimitive = (node: t.Node): boolean => isConstant(node) && isPlainValue(node)

/** Its methods must be called in the order in which plain code would evaluate their expressions. */
export class DraftWriter {
  private readonly values: t.Expression[] = []
  private readonly closures: t.Expression[] = []
  private keyAt: number | undefined
  private propCount: number | undefined

  constructor(
    private readonly out: Output,
    readonly isComponent: boolean,
  ) {}

  /** Gives what stands for the expression in the function. */
  value(node: t.Expression): t.Expression {
    return isPrimitive(node) ? node : this.parameter(node)
  }

  /** The same, even for a constant, since the runtime reads it. */
  parameter(node: t.Expression): t.Identifier {
    return this.name('v', this.values.push(node) - 1)
  }

  key(node: t.Expression): t.Expression {
    this.keyAt = this.values.length
    return this.parameter(node)
  }

  /** For code that only makes functions. Vue gets ones that call the newest. */
  closure(node: t.Expression): t.Expression {
    return this.name('f', this.closures.push(node) - 1)
  }

  listener(node: t.Expression): t.Expression {
    return isFunctionLiteral(unwrap(node)) ? this.closure(node) : this.value(node)
  }

  /** A class or a style is compared by its leaves. `read` takes in a part that may be an object, as it is now. */
  leaves(expression: t.Expression, read: Read, readItem = read): t.Expression {
    const node = unwrap(expression)
    if (node.type === 'ArrayExpression' && node.elements.every((one) => one && one.type !== 'SpreadElement'))
      return array(node.elements.map((one) => this.leaves(one as t.Expression, readItem)))
    if (node.type === 'ObjectExpression' && node.properties.every((one) => one.type === 'ObjectProperty'))
      return object(node.properties.map((one) => this.entry(one)))
    return this.value(isPlainValue(node) ? expression : read(expression))
  }

  captures(captures: readonly Capture[], tracked: () => t.Expression): void {
    for (const { variable, keys } of captures) {
      const copy = this.out.copy(variable)
      this.parameter(keys ? call(tracked(), copy, ...keys.map(string)) : copy)
    }
  }

  /** Says that the values so far are a component's props. */
  endProps(): void {
    this.propCount = this.values.length
  }

  finish(helper: t.Expression, site: string, vnode: t.Expression): t.Expression {
    const { values, closures, keyAt, propCount } = this
    const parameters = [...values.map((_, at) => this.name('v', at)), ...closures.map((_, at) => this.name('f', at))]
    return call(
      helper,
      string(site),
      array(values),
      arrow(parameters, vnode),
      ...(propCount === undefined ? [] : [number(propCount)]),
      keyAt === undefined ? undefined : number(keyAt),
      closures.length > 0 ? array(closures) : undefined,
    )
  }

  private entry({ key, value, computed }: t.ObjectProperty): t.ObjectProperty {
    const name = computed ? this.value(key as t.Expression) : key
    return { type: 'ObjectProperty', key: name, value: this.value(value as t.Expression), computed, shorthand: false }
  }

  private name(hint: string, index: number): t.Identifier {
    return identifier(this.out.local(hint, index))
  }
}

/** Where an element's expressions go. */
export interface Drafting {
  readonly writer: DraftWriter
  /** The element is the draft's own, and not one inside it. */
  readonly isRoot: boolean
}

/** The value of an attribute that is no listener. */
export function draftAttribute(
  name: string,
  node: t.Expression,
  { writer, isRoot }: Drafting,
  out: Output,
): t.Expression {
  if (name === 'key' && isRoot) return writer.key(node)
  if (name !== 'class' && name !== 'style') return writer.value(node)
  // A component of Vue 2 may read a class, so there it keeps its shape, as a style does.
  const keepsShape = name === 'style' || (out.settings.vue === 2 && writer.isComponent)
  if (!keepsShape) return writer.leaves(node, (whole) => call(out.drafts('classOf'), whole))
  const read: Read = (whole) => call(out.drafts('styleOf'), whole)
  // Vue 3 copies the items of a list, but not a lone object.
  return writer.leaves(node, read, out.settings.vue === 3 ? (item) => read(array([item])) : read)
}

export const opened = (vnode: t.Expression, role: Role | undefined, out: Output): t.Expression =>
  role?.kind === 'inline' && role.isOpen ? call(out.drafts('open'), vnode) : vnode
