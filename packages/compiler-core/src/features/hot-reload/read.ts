// Reads compiled code for what hot reload compares and moves. Layout, comments and types do not count.
import type * as t from '@babel/types'
import type { File } from '../../plan/context.js'
import { isConstructor, isFunction, isSuspension, isWrapper, oneOf, type Jsx } from '../../syntax/nodes.js'
import { declaringScope, type CompiledTree, type Place, type Scope } from './compiled-tree.js'
import { digest } from './digest.js'
import { keyOf } from './variables.js'

export interface Reference extends Place {
  readonly node: t.Identifier
  /** Absent for a variable of the module. */
  readonly declaredIn: Scope | undefined
}

/** An outermost piece of JSX in a function. It is *lifted* out of the script, so that it can be replaced by itself. */
export interface Lifted {
  readonly jsx: t.Node
  readonly code: t.Expression
  readonly scope: Scope
  readonly hash: string
  /** Its uses of the variables around it. */
  readonly references: readonly Reference[]
  /** The functions in it, each with a hash of its code. */
  readonly functions: ReadonlyMap<t.Function, string>
}

export interface Reading {
  /** Of the code with its lifted JSX left out. */
  readonly hash: string
  /** Its uses of the module's variables, outside that JSX. */
  readonly references: readonly Reference[]
  readonly lifted: readonly Lifted[]
}

const POSITIONS = ['start', 'end', 'shorthand', 'expression']
const NAME_KEYS = ['key', 'property', 'label', 'meta']
const needsItsClass = oneOf('Super', 'PrivateName')

function isVariable({ node, parent, key }: Place): boolean {
  if (node.type !== 'Identifier' || parent.type === 'PrivateName' || parent.type === 'TSEnumMember') return false
  return !NAME_KEYS.includes(key) || ('computed' in parent && !!parent.computed)
}

/** Whether the node would mean something else in another function. */
function isBoundToPlace(place: Place, scope: Scope): boolean {
  const { node } = place
  if (isSuspension(node)) return place.scope?.fn === scope.fn
  if (node.type === 'Identifier') return ['arguments', 'eval'].includes(node.name) && isVariable(place)
  return needsItsClass(node) || (node.type === 'MetaProperty' && node.meta.name === 'new')
}

export function read(root: t.Node, compiled: CompiledTree, file: File): Reading {
  const { tree } = file.analysis
  const tokens: unknown[] = []
  const references: Reference[] = []
  const lifted: Lifted[] = []
  let site: { scope: Scope; functions: Map<t.Function, string>; canMove: boolean } | undefined

  /** Gives the hash of the tokens from `start` on, and puts it in their place. */
  function collapse(start: number): string {
    const hash = digest(JSON.stringify(tokens.splice(start)))
    tokens.push(hash)
    return hash
  }

  function visitJsx(place: Place, code: t.Expression, scope: Scope): void {
    const [start, firstReference] = [tokens.length, references.length]
    // `this` may not exist yet in a constructor, and webpack's `module.hot` must be in sight.
    const canMove =
      !tree.findAncestor(place.node, (one): one is t.Node => isConstructor(one)) && !declaringScope('module', scope)
    const current = (site = { scope, functions: new Map<t.Function, string>(), canMove })
    visit({ ...place, node: code })
    site = undefined
    const hash = collapse(start)
    if (!current.canMove) return
    tokens[start] = 'JSX'
    const { functions } = current
    lifted.push({ jsx: place.node, code, scope, hash, functions, references: references.splice(firstReference) })
  }

  function visitVariable(place: Place, node: t.Identifier): void {
    const declaredIn = declaringScope(node.name, place.scope)
    const key = declaredIn ? undefined : keyOf(node.name, file)
    const isAroundSite = !!declaredIn && declaredIn === declaringScope(node.name, site?.scope)
    tokens.push(key)
    if (key || isAroundSite) references.push({ ...place, node, declaredIn })
  }

  function visit(place: Place | undefined): void {
    if (!place) return void tokens.push(null)
    const { node, parent, scope } = place
    const isSubstituted = compiled.visitSubstitute(node, (code, isReplacement) =>
      isReplacement && file.analysis.knows(node as Jsx) && !site && scope?.fn
        ? visitJsx(place, code as t.Expression, scope)
        : visit({ ...place, node: code }),
    )
    if (isSubstituted) return
    if (isWrapper(node)) return visit({ ...place, node: node.expression })

    const start = tokens.length
    // The ids of `optimize` change with any edit to the file.
    if (node.type === 'StringLiteral' && file.names.isFileId(node.value)) return
    for (const [key, value] of Object.entries(node.type === 'TemplateElement' ? node.value : node))
      if (typeof value !== 'object' && value !== undefined && !POSITIONS.includes(key)) tokens.push(value)
    if (site && isBoundToPlace(place, site.scope)) site.canMove = false
    if (isVariable(place)) visitVariable(place, node as t.Identifier)
    compiled.forEachChild(place, (child) => {
      tokens.push(child?.key)
      visit(child)
    })
    tokens.push(')')
    // Of the generated functions, only slots are called by other components.
    const isCalledElsewhere = typeof node.start === 'number' || parent.type === 'ObjectProperty'
    if (site && isFunction(node) && isCalledElsewhere) site.functions.set(node, collapse(start))
  }

  visit({ node: root, parent: tree.program, key: 'body', scope: undefined })
  return { hash: collapse(0), references: references.filter(({ declaredIn }) => !declaredIn), lifted }
}
