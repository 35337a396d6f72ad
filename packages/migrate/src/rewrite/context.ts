// What the context of a functional component is on Vue 3. Each read of it is rewritten where it stands.
import type * as t from '@babel/types'
import { camelize, capitalize, toHandlerKey } from '@vue/shared'
import { findOption } from '@hewn/compiler-core/analyze/holder'
import { endsOf } from '@hewn/compiler-core/syntax/flow'
import { isWritten } from '@hewn/compiler-core/syntax/names'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { isMember, keyName } from '@hewn/compiler-core/syntax/nodes'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { hCallsIn } from '../project/h-calls.js'
import type { Use } from '../project/index.js'
import { entriesOf, itemsOf, textOf } from '../project/values.js'
import { helperCall, joined, vueCall, type Code } from './code.js'
import { removeDeclarator, removeMember, replaceValue } from './edits.js'
import type { Migration } from './migration.js'
import { keyOf, memberCode } from './printer.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'
import { slotContent } from './slot-reads.js'

export interface ContextPlan {
  readonly parameters: Code
  /** Rewrites the reads. Until then, nothing has changed. */
  apply(): void
}

/** An expression that gives one key of the context. */
interface Site {
  readonly key: string
  readonly node: t.Node
}

class Context {
  readonly sites: Site[] = []
  /** The declarators that take the context apart, and go. */
  readonly declarators: t.Node[] = []
  /** A pattern in the place of `props`. */
  propsPattern: t.Node | undefined
  readonly changes: [t.Node, Code][] = []
  readonly needed = new Set<string>()
  /** The variables that go with the patterns. */
  private readonly gone = new Set<t.Node>()

  constructor(
    private readonly fn: t.Function,
    private readonly options: t.ObjectExpression | undefined,
    private readonly migration: Migration,
  ) {}

  read(parameter: t.Node): void {
    const { tree, layout } = this.migration
    if (parameter.type === 'ObjectPattern') return this.readPattern(parameter, true)
    for (const mention of this.mentionsOf(parameter)) {
      const use = useOf(mention, tree)
      const key = use.kind === 'object' ? keyName(use.member) : undefined
      if (use.kind === 'object' && key) this.sites.push({ key, node: use.member })
      else if (use.kind === 'initial-value' && use.declarator.id.type === 'ObjectPattern') {
        const statement = tree.parentOf(use.declarator) as t.VariableDeclaration
        if (statement.declarations.length > 1 || layout.commentsIn(spanOf(statement)).length > 0) this.refuse(mention)
        this.declarators.push(use.declarator)
        this.readPattern(use.declarator.id, false)
      } else this.refuse(mention)
    }
  }

  /** Vue's own name for the parameter, unless the code has another use for that. */
  nameOf(name: 'props' | 'attrs' | 'slots'): string {
    const { tree } = this.migration
    const isTaken = tree.parents.named(name).some((one) => {
      const binding =
        tree.isInside(one, this.fn) && !isKey(one, tree.parentOf(one) as t.Node) ? tree.bindingOf(one) : undefined
      return binding && !this.gone.has(binding.identifier)
    })
    return isTaken ? `own${capitalize(name)}` : name
  }

  plan({ key, node }: Site): void {
    const { migration } = this
    const { tree, layout } = migration
    const use = useOf(node, tree)
    if (key === 'props') this.change(node, [this.need('props')])
    else if (key === 'scopedSlots') this.change(node, [this.need('slots')])
    // Vue 2 has the content of the named slots among these.
    else if (key === 'children' && !this.uses().some(({ hasNamedSlot }) => hasNamedSlot))
      this.change(node, slotContent(node, [this.need('slots'), '.default?.()'], migration))
    else if (key === 'injections') this.change(node, this.injections(node))
    else if (key === 'data') this.planData(node)
    else if (key === 'listeners' && use.kind === 'object' && keyName(use.member))
      this.change(use.member, [
        this.need('attrs'),
        memberCode(toHandlerKey(camelize(keyName(use.member) ?? '')), layout),
      ])
    else if (key === 'listeners') this.change(node, this.listeners())
    else if (key === 'slots' && use.kind === 'callee') this.planSlots(use.call)
    else this.refuse(node)
  }

  private planSlots(call: t.Node): void {
    const { migration } = this
    for (const end of endsOf(call, migration.tree)) {
      const use = useOf(end, migration.tree)
      if (use.kind !== 'object') return this.refuse(end)
      this.change(use.member, slotContent(use.member, [spanOf(use.member), '?.()'], migration))
    }
    this.change(call, [this.need('slots')])
  }

  private planData(node: t.Node): void {
    const { tree, module } = this.migration
    const use = useOf(node, tree)
    const attrs = this.need('attrs')
    if (use.kind === 'object') {
      const key = keyName(use.member) ?? ''
      const styling = /^(?:static)?(class|style)$/i.exec(key)?.[1].toLowerCase()
      // Vue 3 has the static and the dynamic part as one.
      const isRepeated =
        key !== styling && this.sites.some((one) => keyName(tree.parentOf(one.node) as t.Node) === styling)
      if (isWritten(use.member, tree.parentOf) || isChangedThrough(use.member, tree)) this.refuse(node)
      else if (styling) this.change(use.member, [isRepeated ? 'undefined' : `${attrs}.${styling}`])
      else if (key === 'attrs') this.change(use.member, helperCall('attrsOf', [attrs]))
      else if (key === 'on') this.change(use.member, this.listeners())
      else this.refuse(node)
      return
    }
    const isForH = use.kind === 'argument' && use.index === 1 && hCallsIn(module).some((call) => call === use.call)
    const carriesSlots = this.uses().some((one) => one.scopedSlots.length > 0 || one.hasNamedSlot)
    if ((use.kind !== 'spread-attribute' && !isForH) || carriesSlots) this.refuse(node)
    this.change(node, [attrs])
  }

  private uses(): readonly Use[] {
    return this.migration.project.usesOf(this.options ?? this.fn)
  }

  private listeners(): Code {
    return helperCall('listenersOf', [`() => ${this.need('attrs')}`])
  }

  private injections(node: t.Node): Code {
    const { migration, options } = this
    const option = options && findOption(options, 'inject')
    if (option?.type !== 'ObjectProperty') return this.refuse(node)
    const value = migration.at(option.value)
    const pairs =
      option.value.type === 'ArrayExpression'
        ? itemsOf(value).map((one) => [textOf(one), one] as const)
        : entriesOf(value)
    const members = pairs.map(([name, source]): Code => {
      const from = textOf(source)
      if (name === undefined || from === undefined) return this.refuse(option)
      return [`${keyOf(name, migration.layout)}: `, ...vueCall('inject', [migration.layout.quote(from)])]
    })
    // It works only while the component renders.
    if (migration.tree.functionOf(node) !== this.fn) this.refuse(node)
    const object = ['{ ', ...joined(members, ', '), ' }']
    return useOf(node, migration.tree).kind === 'initial-value' ? object : ['(', ...object, ')']
  }

  private readPattern({ properties }: t.ObjectPattern, isParameter: boolean): void {
    for (const property of properties) {
      const key = keyName(property)
      if (property.type !== 'ObjectProperty' || !key) return this.refuse(property)
      if (key === 'props' && isParameter && property.value.type === 'ObjectPattern') this.propsPattern = property.value
      else for (const node of this.mentionsOf(property.value)) this.sites.push({ key, node })
    }
  }

  private mentionsOf(variable: t.Node): readonly t.Node[] {
    const { tree } = this.migration
    const binding = variable.type === 'Identifier' ? tree.bindingOf(variable) : undefined
    if (!binding || tree.isReassigned(binding)) return this.refuse(variable)
    this.gone.add(binding.identifier)
    return tree.referencesOf(binding)
  }

  private need(name: 'props' | 'attrs' | 'slots'): string {
    this.needed.add(name)
    return this.nameOf(name)
  }

  private change(node: t.Node, code: Code): void {
    if (node.type === 'JSXIdentifier' && code[0] !== node.name) this.refuse(node)
    this.changes.push([node, code])
  }

  private refuse(node: t.Node): never {
    throw new Refusal(node, 'functional-context')
  }
}

/** It is the name of a member or of an attribute, and of no variable. */
function isKey(node: t.Node, parent: t.Node): boolean {
  if (isMember(parent) || parent.type === 'JSXMemberExpression') return parent.object !== node
  return parent.type === 'JSXAttribute' || (parent.type === 'ObjectProperty' && parent.value !== node)
}

/** As in `data.attrs.id = …`, which would change only a copy. */
function isChangedThrough(node: t.Node, tree: Tree): boolean {
  const use = useOf(node, tree)
  return use.kind === 'object' && isWritten(use.member, tree.parentOf)
}

/** It throws if some use of the context has no counterpart. */
export function planContext(
  fn: t.Function,
  parameter: t.Node | undefined,
  options: t.ObjectExpression | undefined,
  migration: Migration,
): ContextPlan {
  const { layout } = migration
  const context = new Context(fn, options, migration)
  if (parameter) context.read(parameter)
  for (const site of context.sites) context.plan(site)
  const { needed, propsPattern } = context

  const taken = (['attrs', 'slots'] as const).filter((name) => needed.has(name))
  const second = taken.map((name) => (context.nameOf(name) === name ? name : `${name}: ${context.nameOf(name)}`))
  const first: Code = propsPattern
    ? [spanOf(propsPattern), layout.untyped('')]
    : [layout.untyped(context.nameOf('props'))]
  // With one parameter of another name, it would still read as Vue 2's.
  const isClear = !propsPattern && context.nameOf('props') === 'props'
  const rest =
    second.length > 0
      ? [`, ${layout.untyped(`{ ${second.join(', ')} }`)}`]
      : isClear
        ? []
        : [`, ${layout.untyped('_context')}`]
  return {
    parameters: needed.size > 0 || propsPattern ? [...first, ...rest] : [],
    apply() {
      for (const declarator of context.declarators) removeDeclarator(declarator, migration)
      for (const [node, code] of context.changes) {
        migration.flat.add(node)
        if (node.type !== 'Identifier' || code.length > 1 || code[0] !== node.name) replaceValue(node, code, migration)
      }
      const inject = options && findOption(options, 'inject')
      if (inject) removeMember(inject, migration)
    },
  }
}
