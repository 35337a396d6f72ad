// Brings the helpers of generated code into scope.
import type { NodePath } from '@babel/core'
import { cloneNode } from '@babel/types'
import type * as t from '@babel/types'
import { afterImports, afterRequires, build, type Helper } from '@hewn/compiler-core'
import { childPath, insertStatement } from './paths.js'

type Import = Helper & { kind: 'import' }

const { call, identifier, member, string } = build

function toRequire({ local, module, name }: Import): t.Statement {
  const value = member(call(identifier('require'), string(module)), name)
  return { ...build.constant(local, value), kind: 'var' }
}

const toSpecifier = ({ local, name }: Import): t.ImportSpecifier => ({
  type: 'ImportSpecifier',
  imported: identifier(name),
  local: identifier(local),
})

/**
 * The helpers of one block: the program, or a function that must not reach outside itself. They follow the user's
 * own imports, since some load Vue, and a polyfill must run before that.
 */
export class Helpers {
  private readonly declared = new Set<string>()
  private readonly imports = new Map<string, t.ImportDeclaration>()
  private last: t.Statement | undefined

  constructor(private readonly format: 'import' | 'require') {}

  /** Gives the paths of any new statements. */
  provide(helpers: readonly Helper[], block: NodePath): NodePath[] {
    const added: NodePath[] = []
    for (const helper of helpers) {
      if (this.declared.has(helper.local)) continue
      this.declared.add(helper.local)
      const statement = helper.kind === 'function' ? cloneNode(helper.declaration) : this.load(helper, block)
      if (statement) added.push(this.insert(statement, block))
    }
    return added
  }

  /** The index after the last of its statements, or 0. */
  endIn(body: readonly t.Statement[]): number {
    return this.last ? body.indexOf(this.last) + 1 : 0
  }

  /** The first index at which a statement can call them, and comes before the user's own code. */
  firstUseIn(body: readonly t.Statement[]): number {
    if (this.format === 'require') return this.endIn(body)
    return body.findIndex(({ type }) => type !== 'ImportDeclaration')
  }

  /** Returns a new statement, or nothing if the helper was added to an existing import. */
  private load(helper: Import, block: NodePath): t.Statement | undefined {
    if (this.format === 'require') return toRequire(helper)
    const earlier = this.imports.get(helper.module)
    const index = earlier ? (block.node as t.Program).body.indexOf(earlier) : -1
    if (earlier && index >= 0) {
      const position = earlier.specifiers.push(toSpecifier(helper)) - 1
      block.scope.registerBinding('module', childPath(childPath(block, 'body', index), 'specifiers', position))
      return undefined
    }
    const declaration: t.ImportDeclaration = {
      type: 'ImportDeclaration',
      specifiers: [toSpecifier(helper)],
      source: string(helper.module),
    }
    this.imports.set(helper.module, declaration)
    return declaration
  }

  private position({ node }: NodePath): number {
    const { body } = node as t.BlockStatement
    if (this.format === 'import') return afterImports(body)
    return this.endIn(body) || (node.type === 'Program' ? afterRequires(body) : 0)
  }

  private insert(statement: t.Statement, block: NodePath): NodePath {
    const path = insertStatement(block, this.position(block), statement)
    this.last = statement
    block.scope.registerDeclaration(path)
    // Jest lets a mock factory use only the globals that Babel knows of.
    if (this.format === 'require') block.scope.getProgramParent().addGlobal(identifier('require'))
    return path
  }
}
