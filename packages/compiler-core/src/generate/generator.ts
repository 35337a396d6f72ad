// Writes a plan down as syntax. It decides nothing.
import type * as t from '@babel/types'
import type { Located } from '../ir/index.js'
import type { Dictionary, JsxPlan, Listener, Plan, Spread, VNode } from '../plan/tree.js'
import * as build from '../syntax/build.js'
import { unwrap } from '../syntax/nodes.js'
import type { Output } from './output.js'
import { generateSetter } from './setter.js'

/** The nodes whose code depends on the target. */
export interface TargetGenerator {
  /** With no wrappers or directives. */
  readonly vnode: (plan: VNode, generator: Generator) => t.Expression
  readonly listener: (plan: Listener, generator: Generator) => t.Expression
  readonly directives?: (vnode: t.Expression, plan: VNode, generator: Generator) => t.Expression
  readonly inline?: (name: string, out: Output) => t.Expression
}

function from<Node extends t.Node>(node: Node, origin: Located | undefined): Node {
  if (origin?.comments) node.leadingComments = [...origin.comments, ...(node.leadingComments ?? [])]
  return origin ? build.at(node, origin.source) : node
}

function literal(value: string | number | boolean | null | undefined): t.Expression {
  if (typeof value === 'string') return build.string(value)
  if (typeof value === 'number') return build.number(value)
  if (typeof value === 'boolean') return build.boolean(value)
  return value === null ? build.nothing() : build.absent()
}

/** For the code of one edit. */
export class Generator {
  /** The JSX in the user's expressions, which edits of their own replace. */
  readonly nested = new Set<JsxPlan>()
  private readonly placed = new Set<t.Node>()

  constructor(
    readonly out: Output,
    private readonly target: TargetGenerator,
  ) {}

  readonly generate = (plan: Plan): t.Expression => from(this.bare(plan), plan.origin)

  readonly optional = (plan: Plan | undefined): t.Expression | undefined => plan && this.generate(plan)

  private readonly item = (plan: Plan | Spread): build.Item =>
    plan.kind === 'spread' ? from(build.spread(this.generate(plan.value)), plan.origin) : this.generate(plan)

  private dictionary({ entries }: Dictionary): t.Expression {
    const properties: build.Entry[] = []
    for (const one of entries) {
      if (one.kind === 'entry') {
        const key = typeof one.key === 'string' ? one.key : this.generate(one.key)
        properties.push(from(build.property(key, this.generate(one.value)), one.origin))
      } else if (!one.isInlined) properties.push(this.item(one) as t.SpreadElement)
      else for (const own of (unwrap(this.generate(one.value)) as t.ObjectExpression).properties) properties.push(own)
    }
    return build.object(properties)
  }

  private vnode(plan: VNode): t.Expression {
    const wrapped = plan.wrappers.reduce(
      (inner, { callee, args }) => build.call(this.generate(callee), inner, ...args.map(this.optional)),
      this.target.vnode(plan, this),
    )
    return this.target.directives?.(wrapped, plan, this) ?? wrapped
  }

  private bare(plan: Plan): t.Expression {
    const { generate, out } = this
    switch (plan.kind) {
      case 'expression': {
        // A node can stand in a tree only once.
        if (plan.isCopy || this.placed.has(plan.node)) return out.copy(plan.node)
        this.placed.add(plan.node)
        for (const jsx of plan.jsx) this.nested.add(jsx)
        return plan.node
      }
      case 'vnode':
        return this.vnode(plan)
      case 'listener':
        return this.target.listener(plan, this)
      case 'setter':
        return generateSetter(plan, generate, out)
      case 'helper':
        return (plan.source === 'inline' && this.target.inline?.(plan.name, out)) || out.use(plan)
      case 'call':
        return build.call(generate(plan.callee), ...plan.args.map(this.optional))
      case 'list':
        return build.array(plan.items.map(this.item))
      case 'dictionary':
        return this.dictionary(plan)
      case 'literal':
        return literal(plan.value)
      case 'variable':
        return plan.name === 'this' ? build.self() : build.identifier(plan.name)
      case 'member':
        return build.member(generate(plan.object), typeof plan.key === 'number' ? build.number(plan.key) : plan.key)
      case 'function':
        return build.arrow(plan.parameters.map(build.identifier), generate(plan.result))
      case 'hoisted':
        return out.inline(plan.name, (local) =>
          build.functionDeclaration(local, [], [build.returns(generate(plan.value))]),
        )
      case 'twin':
        return build.arrow(plan.parameters.map(out.copy) as t.Identifier[], generate(plan.result))
      case 'choice':
        return build.conditional(generate(plan.test), generate(plan.then), generate(plan.otherwise))
      case 'operation': {
        const [left, right] = [generate(plan.left), generate(plan.right)]
        if (plan.operator === '=') return build.assign(left as t.Identifier, right)
        return plan.operator === '+' ? build.binary(left, '+', right) : build.logical(left, plan.operator, right)
      }
      case 'type-test':
        return build.isOfType(generate(plan.value), plan.type)
    }
  }
}
