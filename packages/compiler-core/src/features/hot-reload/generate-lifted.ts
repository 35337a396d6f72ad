// Moves JSX into a function of the module's table, and leaves a call in its place.
import type * as t from '@babel/types'
import type { Output } from '../../generate/output.js'
import type { File } from '../../plan/context.js'
import { hotRuntime } from '../../plan/helpers.js'
import { at, call, constant, identifier, member, returns, self, statement, string, absent } from '../../syntax/build.js'
import { isArrow, isCall, isField, isFunction } from '../../syntax/nodes.js'
import type { Scope } from './compiled-tree.js'
import { accessors, isHot, method } from './generate-syntax.js'
import type { Lifted, Reference } from './read.js'
import { keyOf } from './variables.js'

/** Those that have variables, outer before inner. */
const scopesAround = (scope: Scope | undefined): Scope[] =>
  scope ? [...scopesAround(scope.parent), ...(scope.variables.size > 0 ? [scope] : [])] : []

export class Lifter {
  private readonly declared = new Set<Scope>()

  constructor(
    private readonly file: File,
    private readonly out: Output,
    /** The function that describes the module to the runtime. */
    private readonly moduleName: string,
  ) {}

  /** Gives the method that renders the JSX. Its parameters are the module's variables and those of each scope. */
  lift(id: string, { jsx, code, scope, references, functions }: Lifted): t.ObjectMethod {
    const { file, out } = this
    const scopes = scopesAround(scope)
    const parameters = [file.names.local('top'), ...scopes.map((_, depth) => file.names.local('scope', depth))]
    const given = scopes.map((one, depth) => this.variablesOf(one, parameters[depth + 1]))
    for (const one of references) this.redirect(one, parameters[scopes.indexOf(one.declaredIn as Scope) + 1])
    for (const [fn, hash] of functions) this.track(fn, hash)

    const owner = file.analysis.tree.findAncestor(
      jsx,
      (one): one is t.Node => isField(one) || (isFunction(one) && !isArrow(one)),
    )
    const replacement = call(
      out.use(hotRuntime('render')),
      identifier(this.moduleName),
      string(id),
      owner ? self() : absent(),
      ...given,
    )
    out.edit({ kind: 'replace', node: jsx, replacement, onlyIf: isHot(file.settings) })
    return at(method('method', 'render', parameters, returns(at(code, jsx))), jsx)
  }

  /** All of them, since the next version of the JSX may use any. A block's are listed once, for all the JSX in it. */
  private variablesOf(scope: Scope, name: string): t.Expression {
    const { holder: node, variables } = scope
    if (this.declared.has(scope)) return identifier(name)
    const list = [...variables].map(([name, isAssignable]) => ({ key: name, name, isAssignable }))
    const value = accessors(
      list.filter((one) => one.name !== 'this'),
      this.file.names.local('value'),
      this.out,
    )
    if (!node) return value
    this.declared.add(scope)
    const statement = constant(name, value)
    this.out.edit(isFunction(node) ? { kind: 'declare', node, statement } : { kind: 'prepend', node, statement })
    return identifier(name)
  }

  private redirect({ node, parent, key, declaredIn }: Reference, holder: string): void {
    const { out } = this
    const value = member(identifier(holder), declaredIn ? node.name : (keyOf(node.name, this.file) as string))
    // A call of a member would get the holder as its `this`.
    const isCalled = key === 'tag' || (key === 'callee' && isCall(parent))
    out.edit({ kind: 'replace', node, replacement: isCalled ? call(out.use(hotRuntime('same')), value) : value })
  }

  /** A slot or a column is called by another component, which has to learn of an edit too. */
  private track(fn: t.Function, hash: string): void {
    const { out } = this
    const args = (): t.Expression[] => [identifier(this.moduleName), string(hash)]
    if (typeof fn.start === 'number')
      out.edit({ kind: 'declare', node: fn, statement: statement(call(out.use(hotRuntime('track')), ...args())) })
    else if (isArrow(fn) && fn.body.type !== 'BlockStatement') {
      const body = call(call(out.use(hotRuntime('trackSlot')), ...args()), fn.body)
      out.edit({ kind: 'replace', node: fn, replacement: { ...fn, body } })
    }
  }
}
