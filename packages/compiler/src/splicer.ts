// Copies the source, and substitutes each changed node. The printer calls back here for user code inside generated
// code.
import type * as t from '@babel/types'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import type { NodeChange } from './changes.js'
import { afterToken, expressionStart, namePosition, parametersStart } from './landmarks.js'
import { Printer, type Written } from './printer.js'
import { countWhile } from '@hewn/compiler-core/sorted'
import type { Writer } from './writer.js'

export class Splicer {
  readonly printer: Printer
  private readonly positions = new Map<t.Node, number>()
  /** For each node that is being written, how many of its wrappers are open. */
  private readonly openWrappers = new Map<t.Node, number>()

  constructor(
    private readonly source: string,
    private readonly tree: Tree,
    private readonly changes: readonly NodeChange[],
    private readonly out: Writer,
  ) {
    changes.forEach(({ node }, position) => this.positions.set(node, position))
    this.printer = new Printer(out, (node) => this.written(node))
  }

  /** Copies a range, with the changes that lie wholly inside it. Those before `first` in the list are left out. */
  copy(start: number, end: number, first = 0): void {
    const { changes, out } = this
    let done = start
    for (;;) {
      let position = Math.max(
        first,
        countWhile(changes, ({ node }) => node.start < done),
      )
      while (changes[position]?.node.start < end && changes[position].node.end > end) position++
      const node = changes[position]?.node
      if (!node || node.start >= end) return out.copy(done, end)
      out.copy(done, node.start)
      // JSX needs no space after a keyword, as in `return<b />`.
      if (/\w/.test(this.source.charAt(node.start - 1))) out.write(' ')
      if (this.isShorthand(node)) out.write(`${this.source.slice(node.start, node.end)}: `)
      this.written(node)
      done = node.end
    }
  }

  /** As in `{ a }` and `{ a = 1 }`, where the name is the key too. */
  private isShorthand(node: Written): boolean {
    const parent = this.tree.parentOf(node)
    const property = parent?.type === 'AssignmentPattern' && parent.left === node ? this.tree.parentOf(parent) : parent
    return property?.type === 'ObjectProperty' && property.shorthand
  }

  private written(node: Written): void {
    const position = this.positions.get(node)
    if (position === undefined) return this.copy(node.start, node.end)
    const change = this.changes[position]
    const open = this.openWrappers.get(node) ?? 0
    if (open < change.wrappers.length) {
      this.openWrappers.set(node, open + 1)
      this.printer.printInPlaceOf(node, change.wrappers[open])
      this.openWrappers.set(node, open)
      if (open === 0 && this.needsSemicolon(node)) this.out.write(';')
    } else if (change.replacement) this.printer.printInPlaceOf(node, change.replacement)
    else if (node.type === 'Directive') this.out.write(';')
    else if (node.type === 'ImportSpecifier') this.out.write(`${change.name} as ${node.local.name}`)
    else if (change.name) this.namedExport(node as Written<t.ExportDefaultDeclaration>, change.name)
    else if (node.type === 'BlockStatement') this.block(node, change.declarations)
    else if (change.parameter || change.declarations.length > 0) this.fn(node as Written<t.Function>, node.start)
    else {
      if (change.isPure) this.out.write('/*#__PURE__*/')
      this.copy(node.start, node.end, position + 1)
    }
  }

  /**
   * With no semicolon, the next line could continue the wrapper's expression, which it could not after an arrow's
   * block.
   */
  private needsSemicolon(node: Written): boolean {
    const { parentOf } = this.tree
    const holder = parentOf(node)
    const statement = holder?.type === 'VariableDeclarator' ? parentOf(holder) : holder
    const isStatement = statement?.type === 'VariableDeclaration' || statement?.type === 'ExportDefaultDeclaration'
    return isStatement && statement.end === node.end && parentOf(statement)?.type !== 'ForStatement'
  }

  private block({ start, end }: Written, statements: readonly t.Statement[]): void {
    this.copy(start, start + 1)
    for (const statement of statements) this.printer.print(statement)
    this.copy(start + 1, end)
  }

  /** Writes a function from a position in its head onward. */
  private fn(fn: Written<t.Function>, from: number): void {
    const { out } = this
    const { parameter, declarations = [] } = this.changes[this.positions.get(fn) ?? -1] ?? {}
    const done = parameter ? this.withParameter(fn, from, parameter) : from
    const { body } = fn
    const isBlock = body.type === 'BlockStatement'
    if (declarations.length === 0) return this.copy(done, fn.end)
    const directive = isBlock ? body.directives.at(-1) : undefined
    const start = isBlock ? (directive?.end ?? (body.start as number) + 1) : expressionStart(this.source, fn)
    this.copy(done, start)
    if (directive) out.write(';')
    if (!isBlock) out.write('{')
    for (const statement of declarations) {
      out.write(' ')
      this.printer.print(statement)
    }
    if (!isBlock) out.write(' return ')
    this.copy(start, fn.end)
    if (!isBlock) out.write(' }')
  }

  /** Writes the start of a function, and gives the position that it has reached. */
  private withParameter(fn: Written<t.Function>, from: number, { name }: t.Identifier): number {
    const [first] = fn.params as Written[]
    const start = parametersStart(this.source, fn)
    if (start === undefined) {
      this.copy(from, first.start)
      this.out.write(`(${name}, `)
      this.copy(first.start, first.end)
      this.out.write(')')
      return first.end
    }
    // TypeScript's `this` has to stay first.
    const hasThis = first?.type === 'Identifier' && first.name === 'this'
    const position = hasThis ? first.end : start
    this.copy(from, position)
    this.out.write(hasThis ? `, ${name}` : first ? `${name}, ` : name)
    return position
  }

  private namedExport(node: Written<t.ExportDefaultDeclaration>, name: string): void {
    const { out, source } = this
    const declaration = node.declaration as Written<typeof node.declaration>
    if (declaration.type === 'ClassDeclaration' || declaration.type === 'FunctionDeclaration') {
      const position = namePosition(source, declaration)
      this.copy(node.start, position)
      out.write(` ${name} `)
      if (declaration.type === 'ClassDeclaration') return this.copy(position, node.end)
      return this.fn(declaration, position)
    }
    const start = afterToken(source, 'default', node.start)
    out.write(`const ${name} =`)
    this.copy(start, node.end)
    out.write(`; export default ${name};`)
  }
}
