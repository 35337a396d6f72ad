// Which JSX may be a draft: that whose value goes to the children of an element, and that no other code can see.
import type * as t from '@babel/types'
import { isExported } from '../../analyze/h/uses.js'
import type { Analysis } from '../../analyze/index.js'
import { originAt } from '../../analyze/vue-api.js'
import type { Child, Element, Fragment } from '../../ir/index.js'
import { forEachNode } from '../../ir/visit.js'
import { isElementTag } from '../../lower/tag.js'
import { ROW_ARGUMENTS } from '../../lower/value.js'
import { isJsx, isLoop, isMember, keyName, methodName, unwrap, type Jsx, type Member } from '../../syntax/nodes.js'
import type { Binding } from '../../syntax/scope.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf, variableOf, type Use } from '../../syntax/uses.js'

/** The ways by which a value reaches holes. One that may also go elsewhere has none. */
interface Ways {
  readonly hole?: t.Node
  /** The `list.map` that it passes through. */
  readonly method?: Member
  readonly further: readonly Ways[]
}

type Flow = Ways | undefined

/** Helpers that call helpers, past which the stack is at risk. */
const MAX_STEPS = 50

const NOWHERE: Ways = { further: [] }

const joined = (all: readonly Flow[]): Flow => (all.every((ways) => !!ways) ? { further: all } : undefined)

/** `a?.b.map` cannot be given another object, since it may end early. */
function rowMethod(use: Use, tree: Tree): Member | undefined {
  if (use.kind !== 'argument' || ROW_ARGUMENTS.get(methodName(use.call)) !== use.index) return undefined
  const { callee } = use.call
  if (!isMember(callee) || callee.object.type === 'Super') return undefined
  if (keyName(callee) !== 'from') return callee.type === 'MemberExpression' || callee.optional ? callee : undefined
  const origin = originAt(callee, tree)
  return origin?.module === undefined && origin?.path.join() === 'Array,from' ? callee : undefined
}

const readsKey = (use: Use, key: string): boolean => use.kind === 'object' && keyName(use.member) === key

function isPush(list: t.Node, tree: Tree): boolean {
  const use = useOf(list, tree)
  return use.kind === 'object' && keyName(use.member) === 'push' && useOf(use.member, tree).kind === 'callee'
}

export class DraftFlow {
  /** The methods that are given drafts, and that only the runtime can tell from an array's. */
  readonly methods = new Set<Member>()
  private readonly drafts = new Set<t.Node>()
  private readonly reached = new Set<t.Node>()
  /** By their source: the elements that may take drafts, and those whose children are a slot function. */
  private readonly takers = new Map<t.Node, Element | Fragment>()
  private readonly withSlots = new Set<t.Node>()
  private readonly ofBare = new Map<t.Node, Flow>()
  private readonly ofFunctions = new Map<t.Node, Flow>()
  private readonly ofVariables = new Map<Binding, Flow>()
  private readonly tree: Tree
  private steps = 0

  /** It knows only the JSX that the file has at the start. Any that comes later may have been compiled around. */
  constructor(
    private readonly analysis: Analysis,
    takesDrafts: (node: Element | Fragment) => boolean,
    private readonly renderResults: ReadonlySet<t.Node>,
  ) {
    const { tree, ir, settings } = analysis
    this.tree = tree
    const note = (node: Child): void => {
      if (node.kind !== 'element' && node.kind !== 'fragment') return
      if (settings.target === 'vue3' && node.kind === 'element' && node.tag.kind !== 'native')
        this.withSlots.add(node.source)
      if (takesDrafts(node)) this.takers.set(node.source, node)
    }
    for (const { root } of ir.markups.values()) forEachNode(root, note)
    const all = new Set<Ways>()
    for (const root of tree.jsxRoots) {
      const ways = this.of(root)
      if (ways) this.drafts.add(root)
      if (ways) all.add(ways)
    }
    for (const source of this.takers.keys()) this.isTaker(source)
    for (const { hole, method, further } of all) {
      if (method && keyName(method) !== 'from' && unwrap(method.object).type !== 'ArrayExpression')
        this.methods.add(method)
      if (hole) this.reached.add(hole)
      for (const ways of further) all.add(ways)
    }
  }

  mayBeDraft(root: Jsx): boolean {
    return this.drafts.has(root)
  }

  /** `hole` is the source of one. */
  mayHoldDrafts(hole: t.Node): boolean {
    return this.reached.has(hole)
  }

  /** On Vue 2, an element with no attributes learns of its old vnode only as a root, or as a draft. */
  isUnreached({ source, attributes }: Element): boolean {
    const { analysis, tree } = this
    if (analysis.settings.target !== 'vue2' || attributes.length > 0) return false
    return !this.remembered(this.ofBare, source, () => {
      const parent = tree.parentOf(source)
      if (parent && isJsx(parent)) return this.isTaker(parent) ? NOWHERE : undefined
      return this.renderResults.has(source) ? NOWHERE : this.of(source)
    })
  }

  private isTaker(source: t.Node | undefined): boolean {
    const element = source && this.takers.get(source)
    return !!element && (element.kind === 'fragment' || !this.isUnreached(element))
  }

  private of(node: t.Node): Flow {
    const use = useOf(node, this.tree)
    switch (use.kind) {
      case 'child': {
        const hole = this.tree.parentOf(this.tree.outermost(node)) as t.Node
        return this.isTaker(this.tree.parentOf(hole)) ? { hole, further: [] } : undefined
      }
      case 'part':
        return this.of(use.whole)
      case 'result':
        return this.remembered(this.ofFunctions, use.fn, () => this.ofResults(use.fn))
      case 'initial-value':
        return this.ofVariable(variableOf(node, this.tree))
      case 'argument':
        return this.ofPushed(use)
      default:
        return undefined
    }
  }

  /** A cycle counts as a way out. */
  private remembered<Key>(known: Map<Key, Flow>, key: Key, find: () => Flow): Flow {
    if (!known.has(key) && this.steps < MAX_STEPS) {
      known.set(key, undefined)
      this.steps++
      known.set(key, find())
      this.steps--
    }
    return known.get(key)
  }

  private ofResults(fn: t.Function): Flow {
    if (fn.async || fn.generator) return undefined
    const variable = variableOf(fn, this.tree)
    if (variable && !this.isPrivate(variable)) return undefined
    // A function that has a name of its own could hand that to anyone.
    if (fn.type === 'FunctionExpression' && fn.id) return undefined
    const uses = (variable ? this.tree.referencesOf(variable) : [fn]).map((one) => useOf(one, this.tree))
    if (uses.length === 0) return undefined
    return joined(uses.map((use) => this.ofUse(use, fn)))
  }

  private ofUse(use: Use, fn: t.Function): Flow {
    const method = rowMethod(use, this.tree)
    const ways = 'call' in use && (use.kind === 'callee' || method) ? this.ofCall(use.call, fn) : undefined
    return ways && method ? { method, further: [ways] } : ways
  }

  /** What a function returns from a call of itself goes wherever its other results do. */
  private ofCall(call: t.Node, fn: t.Function): Flow {
    const use = useOf(call, this.tree)
    return use.kind === 'result' && use.fn === fn ? NOWHERE : this.of(call)
  }

  /** `items.push(<li />)` */
  private ofPushed({ call }: Use & { kind: 'argument' }): Flow {
    const list = methodName(call) === 'push' ? (call.callee as t.MemberExpression).object : undefined
    const variable = list?.type === 'Identifier' ? this.tree.bindingOf(list) : undefined
    const { declaration } = variable ?? {}
    const isOwnList = declaration?.type === 'VariableDeclarator' && declaration.init?.type === 'ArrayExpression'
    return isOwnList ? this.ofVariable(variable) : undefined
  }

  private isPrivate(variable: Binding): boolean {
    const isGlobal = variable.scope.node === this.tree.program && this.tree.program.sourceType !== 'module'
    return !isExported(variable, this.tree) && !isGlobal && !this.tree.isReassigned(variable)
  }

  /** A draft can stand in one place only, so the variable must be shown once each time that it is made, and last. */
  private ofVariable(variable: Binding | undefined): Flow {
    if (!variable || !this.isPrivate(variable)) return undefined
    const { tree } = this
    return this.remembered(this.ofVariables, variable, () => {
      const references = tree.referencesOf(variable).filter((one) => !isElementTag(one, tree))
      const shown = references.filter((one) => !readsKey(useOf(one, tree), 'length') && !isPush(one, tree))
      const [reference] = shown
      const { declaration } = variable
      const isOnce =
        shown.length === 1 &&
        !references.some((one) => isPush(one, tree) && (one.start ?? 0) > (reference.start ?? 0)) &&
        tree.functionOf(reference) === tree.functionOf(declaration) &&
        tree.findAncestor(reference, isLoop) === tree.findAncestor(declaration, isLoop) &&
        !this.runsLater(reference)
      return isOnce ? this.of(reference) : undefined
    })
  }

  /** On Vue 3, the children of a component are a function, though none is written. */
  private runsLater(node: t.Node): boolean {
    const fn = this.tree.functionOf(node)
    for (let outer = this.tree.parentOf(node); outer && outer !== fn; outer = this.tree.parentOf(outer))
      if (this.withSlots.has(outer)) return true
    return false
  }
}
