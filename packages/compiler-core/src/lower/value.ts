// The user's expressions, by the shapes that say where the JSX in them goes.
import type * as t from '@babel/types'
import type { Callback, Markup, Root, Value } from '../ir/index.js'
import { isSite } from '../syntax/jsx.js'
import { isCall, isFunctionLiteral, isJsx, keyName, methodName, unwrap } from '../syntax/nodes.js'
import type { Call, Jsx } from '../syntax/nodes.js'
import { resultsOf, walk } from '../syntax/walk.js'
import { joinBranch } from './condition.js'

/** The position of the callback among the arguments of each method that makes a list. */
export const ROW_ARGUMENTS = new Map<string | undefined, number>([
  ['map', 0],
  ['flatMap', 0],
  ['from', 1],
])

interface Surroundings {
  readonly lowerRoot: (jsx: Jsx) => Root
  /** The function of this file that a call goes to, if that is known. */
  readonly helperOf: (call: Call) => t.Function | undefined
}

export class ValueLowering {
  constructor(private readonly around: Surroundings) {}

  lower(node: t.Expression): Value {
    const inner = unwrap(node)
    if (isJsx(inner)) return { kind: 'markup', node, jsx: inner, root: this.around.lowerRoot(inner), joined: [] }
    if (isFunctionLiteral(inner)) return this.callback(node, inner)
    if (isCall(inner)) return this.call(node, inner)
    switch (inner.type) {
      case 'ConditionalExpression': {
        const test = this.lower(inner.test)
        return { kind: 'choice', node, test, options: [this.lower(inner.consequent), this.lower(inner.alternate)] }
      }
      case 'LogicalExpression':
        return { kind: 'logical', node, left: this.lower(inner.left), right: this.lower(inner.right) }
      case 'ArrayExpression':
        return { kind: 'items', node, items: this.items(inner.elements) }
      case 'ObjectExpression':
        return this.object(node, inner)
      default:
        return { kind: 'code', node, inner: this.inside(inner) }
    }
  }

  /** The JSX at any depth in a node, apart from what is in `skipped`. */
  private inside(root: t.Node, skipped?: ReadonlySet<t.Node>): Value[] {
    const found: Value[] = []
    walk(root, (node) => {
      if (skipped?.has(node)) return false
      if (!isSite(node)) return true
      found.push(this.lower(node))
      return false
    })
    return found
  }

  private callback<Node extends t.Node>(node: Node, fn: t.Function): Callback<Node> {
    const results = resultsOf(fn)
    // The function may have variables of its own, which hide the helpers that are known out here.
    const body = new ValueLowering({ ...this.around, helperOf: () => undefined })
    const inner = body.inside(fn, new Set(results))
    return { kind: 'callback', node, fn, results: results.map((result) => body.lower(result)), inner }
  }

  private spreadable(nodes: readonly (t.Node | null)[]): Value[] {
    return nodes.flatMap((one) =>
      one ? this.lower((one.type === 'SpreadElement' ? one.argument : one) as t.Expression) : [],
    )
  }

  /** A `v-if` chain may run on through the items of an array. */
  private items(elements: t.ArrayExpression['elements']): Value[] {
    const items: Value[] = []
    let chain: Markup | undefined
    for (const element of elements) {
      const [item] = this.spreadable([element])
      const markup = item?.kind === 'markup' && item.jsx === element ? item : undefined
      if (chain && markup && joinBranch(chain.root, markup.root)) {
        ;(chain.joined as Jsx[]).push(markup.jsx)
        continue
      }
      chain = markup
      if (item) items.push(item)
    }
    return items
  }

  private call(node: t.Expression, call: Call): Value {
    const method = methodName(call)
    const position = ROW_ARGUMENTS.get(method)
    const argument = position === undefined ? undefined : (call.arguments[position] as t.Expression | undefined)
    const fn = argument && unwrap(argument)
    if (method && fn && isFunctionLiteral(fn)) {
      const { object } = unwrap(call.callee) as t.MemberExpression
      const inputs = this.spreadable([object, ...call.arguments.filter((one) => one !== argument)])
      return { kind: 'list', node, method, inputs, row: this.callback(argument, fn) }
    }
    const helper = this.around.helperOf(call)
    const inner = this.inside(call)
    return helper ? { kind: 'helper', node, fn: helper, inner } : { kind: 'code', node, inner }
  }

  private object(node: t.Expression, literal: t.ObjectExpression): Value {
    const functions: (t.Function | undefined)[] = literal.properties.map((one) => {
      if (one.type === 'SpreadElement' || keyName(one) === undefined) return undefined
      const value = one.type === 'ObjectMethod' ? one : unwrap(one.value)
      return value.type === 'ObjectMethod' || isFunctionLiteral(value) ? value : undefined
    })
    if (!functions.every((fn) => !!fn)) return { kind: 'code', node, inner: this.inside(literal) }
    return { kind: 'callbacks', node, members: functions.map((fn) => this.callback(fn, fn)) }
  }
}
