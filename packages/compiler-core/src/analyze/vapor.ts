// Which code renders without vnodes: Vapor components, what is marked `'use vapor'`, and the helpers that only they use.
import type * as t from '@babel/types'
import { memoize } from '../memoize.js'
import { isCall, isFunction, isJsx, keyName, unwrap, type Call } from '../syntax/nodes.js'
import { resolve } from '../syntax/origin.js'
import type { Binding } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { variableOf } from '../syntax/uses.js'
import { resultsOf } from '../syntax/walk.js'
import { DEFINERS, isComponentOptions } from './component.js'
import { isPartOfJsx, isPlainRender } from './plain-render.js'
import { offeredName, originAt } from './vue-api.js'

export const VAPOR_DEFINER = 'defineVaporComponent'
export const MARK = 'use vapor'

/** A quick test of a file's text. */
export const mayUseVapor = (code: string): boolean => code.includes(VAPOR_DEFINER) || code.includes(MARK)

/** The functions of one call of `defineVaporComponent`, as far as the file shows them. */
export interface VaporComponent {
  readonly call: Call
  /** Its first argument, or what that variable holds. */
  readonly definition: t.Node
  readonly setup: t.Function | undefined
  readonly renders: readonly t.Function[]
  /** What a `setup` with no render function returns, where that chooses or makes JSX. It becomes one. */
  readonly results: readonly t.Expression[]
}

function functionOf(definition: t.Node, name: string, tree: Tree): t.Function | undefined {
  const option =
    definition.type === 'ObjectExpression' && definition.properties.findLast((one) => keyName(one) === name)
  const value = option && option.type === 'ObjectProperty' ? resolve(option.value, tree) : option
  return value && isFunction(value) ? value : undefined
}

function readComponent(call: Call, tree: Tree): VaporComponent {
  const definition = resolve(call.arguments[0], tree)
  const setup = isFunction(definition) ? definition : functionOf(definition, 'setup', tree)
  const returned = setup ? resultsOf(setup) : []
  const candidates = [...returned.map((one) => resolve(one, tree)), functionOf(definition, 'render', tree)]
  const renders = candidates.filter((one): one is t.Function => !!one && isFunction(one))
  const results = returned.filter((one) => !isJsx(unwrap(one)) && givesJsx(one, tree))
  return { call, definition, setup, renders, results }
}

function givesJsx(expression: t.Node, tree: Tree, isInHelper = false): boolean {
  const node = unwrap(expression)
  const gives = (part: t.Node): boolean => givesJsx(part, tree, isInHelper)
  if (node.type === 'ConditionalExpression') return gives(node.consequent) || gives(node.alternate)
  if (node.type === 'LogicalExpression') return gives(node.right)
  const helper = isCall(node) && !isInHelper ? resolve(node.callee, tree) : undefined
  return helper && isFunction(helper) ? resultsOf(helper).some((one) => givesJsx(one, tree, true)) : isJsx(node)
}

/** One that makes its own DOM, or that has been compiled already, is left alone. */
function isOurs({ definition, setup, renders }: VaporComponent, tree: Tree): boolean {
  const origin = originAt(isCall(definition) ? definition.callee : definition, tree)
  if (isCall(definition) && origin?.path.at(-1) === 'definition') return false
  const hasOwnRender = renders.some((render) => !!setup && tree.isInside(render, setup))
  return tree.jsxRoots.length > 0 || hasOwnRender || (!isCall(definition) && !!origin?.module)
}

/** The calls of Vue's function, under any name. */
function findCalls(tree: Tree): Call[] {
  const names = tree.parents.named(VAPOR_DEFINER).flatMap((name): readonly t.Node[] => {
    const parent = tree.parentOf(name) as t.Node
    const alias = parent.type === 'ImportSpecifier' && tree.bindingOf(parent.local)
    return alias ? tree.referencesOf(alias) : [parent.type === 'MemberExpression' ? parent : name]
  })
  return [...new Set(names)].flatMap((name) => {
    const call = tree.parentOf(tree.outermost(name)) as t.Node
    const isCalled = isCall(call) && unwrap(call.callee) === name && offeredName(name, tree) === VAPOR_DEFINER
    return isCalled && call.arguments.length > 0 && call.arguments[0].type !== 'SpreadElement' ? [call] : []
  })
}

function isMarked(node: t.Node): boolean {
  const body = isFunction(node) ? node.body : node
  return 'directives' in body && !!body.directives?.some(({ value }) => value.value === MARK)
}

export interface VaporSurroundings {
  /** The render function around the JSX, if its expressions may each run by themselves. */
  readonly plainRender: t.Node | undefined
  /** The JSX stands in a `setup` that has no render function, so it must follow its own expressions. */
  readonly isInSetup: boolean
}

export class VaporCode {
  readonly components: readonly VaporComponent[]
  private readonly verdicts = new Map<t.Node, boolean>()
  private readonly renders = new Set<t.Node>()
  private readonly directSetups = new Set<t.Node | undefined>()
  private readonly isPlain = memoize((render: t.Node) => isPlainRender(render, this.tree))

  constructor(private readonly tree: Tree) {
    this.components = findCalls(tree)
      .map((call) => readComponent(call, tree))
      .filter((one) => isOurs(one, tree))
    for (const { call, definition, setup, renders, results } of this.components) {
      for (const node of [call, definition, setup, ...renders]) if (node) this.verdicts.set(node, true)
      for (const node of [...renders, ...results]) this.renders.add(node)
      if (setup && renders.length === 0) this.directSetups.add(setup)
    }
  }

  around(jsx: t.Node): VaporSurroundings | undefined {
    if (!this.has(jsx)) return undefined
    const { tree } = this
    let render = tree.findAncestor(jsx, (node): node is t.Node => this.renders.has(node))
    if (!render) {
      let outermost = jsx
      for (let node: t.Node | undefined = jsx; node; node = tree.findAncestor(node, isJsx)) outermost = node
      if (this.directSetups.has(tree.functionOf(outermost))) render = outermost
    }
    const isApart = (node: t.Node): node is t.Node => node === render || (isFunction(node) && !isPartOfJsx(node, tree))
    const isDrawnByRender = render === jsx || tree.findAncestor(jsx, isApart) === render
    const isPlain = !!render && isDrawnByRender && this.isPlain(render)
    return { plainRender: isPlain ? render : undefined, isInSetup: render === jsx }
  }

  has(node: t.Node): boolean {
    let verdict = this.verdicts.get(node)
    if (verdict !== undefined) return verdict
    const parent = this.tree.parentOf(node)
    if (isMarked(node)) verdict = true
    else if (!parent || this.definesWithVNodes(node)) verdict = false
    else verdict = this.has(parent) || this.isOnlyUsedInVapor(node)
    this.verdicts.set(node, verdict)
    return verdict
  }

  private definesWithVNodes(node: t.Node): boolean {
    if (node.type === 'ObjectExpression') return isComponentOptions(node, this.tree)
    return isCall(node) && DEFINERS.includes(offeredName(node.callee, this.tree) ?? '')
  }

  private isOnlyUsedInVapor(node: t.Node): boolean {
    const { tree } = this
    const variable = variableOf(node, tree)
    if (!variable || isExported(variable, tree)) return false
    const uses = tree.referencesOf(variable).filter((use) => !tree.isInside(use, node))
    const assumed = new Set([node])
    const isVapor = uses.length > 0 && uses.every((use) => this.reaches(use, assumed))
    if (isVapor) for (const helper of assumed) this.verdicts.set(helper, true)
    return isVapor
  }

  /** Helpers may call each other, so each on the way is assumed to be Vapor until a use shows that it is not. */
  private reaches(use: t.Node, assumed: Set<t.Node>): boolean {
    const { tree } = this
    for (let node: t.Node | undefined = use; node; node = tree.parentOf(node)) {
      const known = this.verdicts.get(node)
      if (known !== undefined) return known
      if (assumed.has(node) || isMarked(node)) return true
      if (this.definesWithVNodes(node)) return false
      const variable = variableOf(node, tree)
      if (!variable || variable.scope.node !== tree.program || isExported(variable, tree)) continue
      assumed.add(node)
      const uses = tree.referencesOf(variable)
      const isVapor = uses.length > 0 && uses.every((one) => this.reaches(one, assumed))
      if (!isVapor) this.verdicts.set(node, false)
      return isVapor
    }
    return false
  }
}

function isExported({ declaration }: Binding, tree: Tree): boolean {
  const statement = declaration.type === 'VariableDeclarator' ? (tree.parentOf(declaration) as t.Node) : declaration
  return !!tree.parentOf(statement)?.type.startsWith('Export')
}
