import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import type { FunctionPath } from '../../analyze/component.js'
import { Owners, type Owner, type Source } from '../../analyze/owner.js'
import { findFreeH } from '../../analyze/free-h.js'
import { findEager, parametersOf } from '../../ast.js'
import { addParameter } from '../../emit/edit.js'
import {
  binary,
  call,
  conditional,
  constant,
  identifier,
  logical,
  member,
  number,
  self,
  string,
  unary,
} from '../../emit/nodes.js'
import type { FileContext } from '../../emit/target.js'
import { compositionSource } from '@hewn/compiler'

type Make = () => t.Expression

/** Writes the code that finds `h`, as `analyze/owner.ts` has planned it. */
export class HInjector {
  private readonly owners: Owners
  private readonly declared = new Map<Owner, string>()
  private readonly parameters = new Map<t.Node, string>()

  constructor(private readonly file: FileContext) {
    const { unit, paths, functional } = file
    this.owners = new Owners(unit, paths, functional)
    for (const { path } of functional.values()) this.addedParameter(path, false)
    if (!unit.settings.injectH) return
    for (const method of findFreeH(unit, paths)) this.reference(this.owners.ofFunction(method, undefined))
    this.importH()
  }

  /** With `compositionAPI`, `@vue/babel-preset-jsx` imports `h` for the whole file, and any code may call it. */
  private importH(): void {
    const { unit, imports } = this.file
    if (!unit.settings.compositionAPI || !unit.program.scope.hasGlobal('h')) return
    imports.free(compositionSource(unit.settings) ?? 'vue', 'h')
  }

  /** Makes the expression that is `h` at the path. */
  at(path: NodePath): Make {
    if (!this.file.unit.settings.injectH) return () => identifier('h')
    const owner = this.owners.ofSite(path)
    return () => this.reference(owner)
  }

  /** Makes the `h` that a function has on entry, if the site in its body uses that same one. */
  sharedWith(site: NodePath, fn: FunctionPath): Make | undefined {
    const visible = site.scope.getBinding('h')
    const isInBody = !!site.find((path) => path.node === fn.node.body)
    if (!isInBody || !this.file.unit.settings.injectH) return undefined
    const owner = this.owners.ofFunction(fn, visible)
    return this.owners.ofSite(site) === owner ? () => this.reference(owner) : undefined
  }

  /** What `@vue/composition-api` takes for the current instance. */
  hint(): t.Expression | undefined {
    const source = compositionSource(this.file.unit.settings)
    return source ? call(this.file.imports.named(source, 'getCurrentInstance')) : undefined
  }

  private reference(owner: Owner): t.Expression {
    const { fn, sources, offersH } = owner
    if (!fn) return this.search(sources)
    let name = this.declared.get(owner)
    if (!name) {
      const { types, program } = this.file.unit
      const value = this.search(sources)
      if (value.type === 'Identifier' && value.name === this.parameters.get(fn.node) && (offersH || value.name !== 'h'))
        name = value.name
      else {
        const readsH = findEager(types, value, (node) => node.type === 'Identifier' && node.name === 'h')

        name = offersH && !readsH ? 'h' : program.scope.generateUid('h')
        this.file.unit.declare(fn, constant(name, value))
      }
      this.declared.set(owner, name)
    }
    return identifier(name)
  }

  private search([source, ...others]: readonly Source[]): t.Expression {
    if (source.kind === 'outer') return this.reference(source.owner)
    if (source.kind === 'current') {
      return call(
        this.file.imports.instance('currentH'),
        others.length > 0 ? this.search(others) : undefined,
        this.hint(),
      )
    }
    const value: Make =
      source.kind === 'this'
        ? self
        : source.kind === 'variable'
          ? () => identifier(source.name)
          : () => this.firstArgument(source)
    if (source.kind === 'this' || (source.kind === 'argument' && source.isInstance)) {
      const h = member(value(), '$createElement')
      return source.isSure ? h : logical(logical(value(), '&&', h), '||', this.search(others))
    }
    return source.isSure
      ? value()
      : conditional(binary(unary('typeof', value()), '===', string('function')), value(), this.search(others))
  }

  private firstArgument({ fn, isInstance }: Extract<Source, { kind: 'argument' }>): t.Expression {
    const [first] = parametersOf(fn.node)
    if (first?.type === 'Identifier' && !this.parameters.has(fn.node)) return identifier(first.name)
    return fn.isArrowFunctionExpression()
      ? identifier(this.addedParameter(fn, isInstance))
      : member(identifier('arguments'), number(0))
  }

  private addedParameter(fn: FunctionPath, isInstance: boolean): string {
    const known = this.parameters.get(fn.node)
    if (known) return known
    const { unit } = this.file
    const isH = !isInstance && (!unit.settings.injectH || this.owners.ofFunction(fn, fn.scope.getBinding('h')).offersH)
    const name = isH ? 'h' : unit.program.scope.generateUid(isInstance ? 'vm' : 'h')
    this.parameters.set(fn.node, name)
    unit.edits.push(() => addParameter(fn, name))
    return name
  }
}
