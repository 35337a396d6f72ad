// Applies the compiler's edits to Babel's tree, and keeps Babel's scope information up to date.
import type { NodePath } from '@babel/core'
import { cloneNode } from '@babel/types'
import type * as t from '@babel/types'
import { build, isCommonJs, isFunction, jsxRootsIn, walk, type Edit } from '@hewn/compiler-core'
import { Helpers } from './helpers.js'
import { findMockFactories } from './mock-factories.js'
import { childPath, descend, insertStatement, pathInPlaceOf, withScope } from './paths.js'
import type { References } from './references.js'

type EditOf<Kind> = Extract<Edit, { kind: Kind }>

const KEPT_FIELDS = ['start', 'end', 'loc', 'range', 'leadingComments', 'trailingComments']

/** Turns a node into another in place, because generated code may already hold it as a leaf. */
function morph(node: t.Node, replacement: t.Node): void {
  const { leadingComments } = node
  const fields = node as unknown as Record<string, unknown>
  for (const key of Object.keys(node)) if (!KEPT_FIELDS.includes(key)) fields[key] = undefined
  Object.assign(node, replacement)
  if (leadingComments && replacement.leadingComments)
    node.leadingComments = [...leadingComments, ...replacement.leadingComments]
}

/** The paths of these nodes, each of which is at, above or below the anchor. Only `onTheWay` is searched, if given. */
function locate(nodes: readonly t.Node[], anchor: NodePath, onTheWay?: ReadonlySet<t.Node>): Map<t.Node, NodePath> {
  const found = new Map<t.Node, NodePath>()
  const missing = new Set(nodes)
  // Another plugin may have turned a method into a function, which then has the same body.
  const byBody = new Map<t.Node, t.Node>(nodes.filter(isFunction).map((fn) => [fn.body, fn]))
  for (let path: NodePath | null = anchor; path && missing.size > 0; path = path.parentPath) {
    const node = (isFunction(path.node) && byBody.get(path.node.body)) || path.node
    if (missing.delete(node)) found.set(node, path)
  }
  if (missing.size === 0) return found
  descend(anchor, (node, _, path) => {
    if (missing.delete(node)) found.set(node, withScope(path()))
    return missing.size > 0 && (!onTheWay || onTheWay.has(node))
  })
  return found
}

function markPure(call: t.Node): void {
  call.leadingComments = [...(call.leadingComments ?? []), { type: 'CommentBlock', value: '#__PURE__' }]
}

function blockOf(path: NodePath): NodePath {
  const fn: NodePath<t.Function> = path as NodePath<t.Function>
  if (fn.node.body.type !== 'BlockStatement') fn.ensureBlock()
  return childPath(path, 'body')
}

export class Editor {
  private readonly helpers: Helpers
  private readonly inFactories = new Map<t.Node, Helpers>()
  private readonly lastDeclared = new Map<t.Node, t.Statement>()
  /** JSX in a copy of the user's code, with the JSX that it was copied from. */
  private readonly copiedJsx: [copy: t.Node, original: t.Node][] = []

  constructor(
    private readonly program: NodePath<t.Program>,
    filename: string,
    private readonly references: References,
  ) {
    const usesGlobal = (name: string): boolean => program.scope.hasGlobal(name)
    this.helpers = new Helpers(isCommonJs(program.node, filename, usesGlobal) ? 'require' : 'import')
    for (const { node } of findMockFactories(program)) this.inFactories.set(node, new Helpers('require'))
  }

  /**
   * Applies the edits to the script around and inside `anchor`, and imports the helpers that any edit needs. Returns
   * the new statements, so that a traversal which is already past them can requeue them.
   */
  changeScript(edits: readonly Edit[], anchor: NodePath, onTheWay?: ReadonlySet<t.Node>): NodePath[] {
    const isForScript = (edit: Edit): boolean => edit.kind !== 'replace' || !edit.node.type.startsWith('JSX')
    const located = this.inFactories.size > 0 ? edits : edits.filter(isForScript)
    const paths = locate([...new Set(located.map(({ node }) => node))], anchor, onTheWay)
    const added = edits.flatMap((edit) => this.provide(edit, paths.get(edit.node) ?? anchor))
    const pathOf = ({ node }: Edit): NodePath => paths.get(node) as NodePath

    for (const edit of edits.filter(isForScript)) {
      if (edit.kind === 'declare') added.push(this.declare(edit, pathOf(edit)))
      else if (edit.kind === 'prepend') added.push(this.prepend(edit, pathOf(edit)))
      else if (edit.kind === 'add-parameter') this.addParameter(edit, pathOf(edit))
      else if (edit.kind === 'mark-pure') markPure(edit.node)
      else if (edit.kind === 'reimport') edit.node.imported = build.identifier(edit.name)
      else if (edit.kind === 'replace') {
        morph(edit.node, edit.replacement)
        this.references.generated(pathInPlaceOf(pathOf(edit)))
      }
    }
    // Wrap last: Babel builds a new scope for a function that moves, and that scope must see the edits above.
    const wrapped = new Set<t.Node>()
    for (const edit of edits) {
      if (edit.kind !== 'wrap' || edit.node === anchor.node) continue
      // A node's second wrapper goes inside its first.
      this.wrap(
        wrapped.has(edit.node) ? (locate([edit.node], anchor).get(edit.node) as NodePath) : pathOf(edit),
        edit.wrapper,
      )
      wrapped.add(edit.node)
    }
    this.changeModule(edits)
    return added
  }

  copy<Node extends t.Node>(node: Node): Node {
    const copy = cloneNode(node)
    const originals = jsxRootsIn(node)
    if (originals.length > 0) jsxRootsIn(copy).forEach((jsx, index) => this.copiedJsx.push([jsx, originals[index]]))
    return copy
  }

  get hasCopiedJsx(): boolean {
    return this.copiedJsx.length > 0
  }

  /** Turns each piece of JSX in a site into its code. */
  replaceJsx(edits: readonly Edit[], site: t.Node): void {
    const absorbed = new Set<t.Node | null>()
    for (const edit of edits) {
      if (edit.kind !== 'replace') continue
      morph(edit.node, edit.replacement)
      for (const node of edit.absorbs ?? []) absorbed.add(node)
    }
    for (const [copy, original] of this.copiedJsx.splice(0)) morph(copy, cloneNode(original))
    if (absorbed.size === 0) return
    walk(site, (node) => {
      if (node.type === 'ArrayExpression') node.elements = node.elements.filter((item) => !absorbed.has(item))
    })
  }

  /** Puts a wrapper in the place of the node that it holds. */
  wrap(path: NodePath, wrapper: t.Node): void {
    const { node } = path
    const leadingComments = wrapper.leadingComments
      ? [...(node.leadingComments ?? []), ...wrapper.leadingComments]
      : node.leadingComments
    Object.assign(wrapper, { leadingComments, trailingComments: node.trailingComments })
    node.leadingComments = node.trailingComments = null
    ;(path.container as unknown as Record<string, t.Node>)[path.key as string] = wrapper
    this.references.generated(pathInPlaceOf(path))
  }

  private provide({ helpers }: Edit, path: NodePath): NodePath[] {
    if (helpers.length === 0) return []
    const factory = this.inFactories.size > 0 ? path.find(({ node }) => this.inFactories.has(node)) : null
    return factory
      ? (this.inFactories.get(factory.node) as Helpers).provide(helpers, blockOf(factory))
      : this.helpers.provide(helpers, this.program)
  }

  private declare({ node, statement }: EditOf<'declare'>, fn: NodePath): NodePath {
    const block = blockOf(fn)
    const earlier = this.lastDeclared.get(node)
    const { body } = block.node as t.BlockStatement
    const index = Math.max(earlier ? body.indexOf(earlier) + 1 : 0, this.inFactories.get(node)?.endIn(body) ?? 0)
    const path = insertStatement(block, index, statement)
    this.lastDeclared.set(node, statement)
    if (statement.type === 'VariableDeclaration') {
      fn.scope.registerDeclaration(path)
      this.references.captured(fn, (statement.declarations[0].id as t.Identifier).name)
    } else fn.scope.registerConstantViolation(childPath(path, 'expression'))
    this.references.generated(path)
    return path
  }

  private prepend({ node, statement }: EditOf<'prepend'>, block: NodePath): NodePath {
    const path = insertStatement(block, node.type === 'Program' ? this.helpers.firstUseIn(node.body) : 0, statement)
    this.references.generated(path)
    return path
  }

  private addParameter({ parameter }: EditOf<'add-parameter'>, fn: NodePath): void {
    ;(fn.node as t.Function).params.unshift(parameter)
    fn.scope.registerBinding('param', childPath(fn, 'params', 0))
    this.references.captured(fn, parameter.name)
  }

  /** Each of these happens once at most, and changes what names mean all over the file. */
  private changeModule(edits: readonly Edit[]): void {
    const { body, directives } = this.program.node
    for (const edit of edits) {
      if (edit.kind === 'append') body.push(edit.statement)
      if (edit.kind === 'drop') directives.splice(directives.indexOf(edit.node), 1)
      if (edit.kind !== 'name-export') continue
      const { node, name } = edit
      const { declaration } = node
      if (declaration.type === 'ClassDeclaration' || declaration.type === 'FunctionDeclaration')
        declaration.id = build.identifier(name)
      else {
        body.splice(body.indexOf(node), 0, build.constant(name, declaration as t.Expression))
        node.declaration = build.identifier(name)
      }
    }
    if (edits.some(({ kind }) => kind === 'append' || kind === 'provide')) this.program.scope.crawl()
  }
}
