// Prints generated nodes. It breaks a line only in a list, to keep each part on the line where it was written.
import type * as t from '@babel/types'
import { levelOf, LEVELS, mayLookLikeBlock } from './precedence.js'
import type { Writer } from './writer.js'

type Position = t.SourceLocation['start']

/** One of the user's own nodes, which has a range of the source. */
export type Written<Node extends t.Node = t.Node> = Node & { start: number; end: number; loc: t.SourceLocation }

const isWritten = (node: t.Node): node is Written => typeof node.start === 'number'

/** JSON allows these two line ends in a string. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`)

const inOneLine = ({ value }: t.Comment): string => `/*${value.replace(/\s+/g, ' ').replaceAll('*/', '* /')}*/ `

/**
 * Plugins that import components and directives on demand find these calls by a pattern in the text. It allows no line
 * break inside the call, and Nuxt's allows no `[` right before it.
 */
const isLookup = (node: t.Node | null): boolean =>
  node?.type === 'CallExpression' &&
  node.callee.type === 'Identifier' &&
  /^_resolve(Component|Directive)\d*$/.test(node.callee.name)

export class Printer {
  constructor(
    private readonly out: Writer,
    private readonly printWritten: (node: Written) => void,
  ) {}

  /** `level` is the lowest precedence that needs no parentheses here. */
  print(node: t.Node, level: number = LEVELS.assignment): void {
    if (levelOf(node) >= level) return this.bare(node)
    this.out.write('(')
    this.bare(node)
    this.out.write(')')
  }

  /** Prints an expression so that it fits wherever the original did, and ends on the same line. */
  printInPlaceOf(original: Written, node: t.Expression | t.Statement): void {
    const { out } = this
    const { start, end } = original.loc
    const lastCharacter = { ...end, column: Math.max(0, Math.min(start.column, end.column - 1)) }
    out.mark(start)
    if (node.type === 'CallExpression' || node.type === 'ArrayExpression') {
      this.comments(node)
      return this.bracketed(node, lastCharacter)
    }
    // It may be assigned to, be a link of an optional chain, a statement, or the path of an import.
    if (['Identifier', 'MemberExpression', 'IfStatement', 'StringLiteral'].includes(node.type)) return this.bare(node)
    out.write('(')
    this.bare(node)
    out.catchUp(lastCharacter)
    out.write(')')
  }

  private bare(node: t.Node): void {
    this.comments(node)
    if (isWritten(node)) return this.printWritten(node)
    if (node.loc) this.out.mark(node.loc.start)
    this.generated(node)
  }

  private comments({ leadingComments }: t.Node): void {
    if (leadingComments) this.out.write(leadingComments.map(inOneLine).join(''))
  }

  private list(open: string, items: readonly (t.Node | null)[], close: string, closeAt?: Position): void {
    const { out } = this
    out.write(open)
    for (let index = 0; index < items.length; index++) {
      const item = items[index]
      if (index > 0) out.write(',')
      const hasMoved = !!item?.loc && out.catchUp(item.loc.start)
      if (index > 0 && !hasMoved) out.write(' ')
      if (item) this.print(item)
    }
    // A hole at the end of an array needs a comma of its own.
    if (items.length > 0 && !items[items.length - 1]) out.write(',')
    if (closeAt) out.catchUp(closeAt)
    out.write(close)
  }

  private bracketed(node: t.CallExpression | t.ArrayExpression, closeAt?: Position): void {
    if (node.type === 'ArrayExpression')
      return this.list(isLookup(node.elements[0]) ? '[ ' : '[', node.elements, ']', closeAt)
    this.print(node.callee, LEVELS.subject)
    if (!isLookup(node)) return this.list('(', node.arguments, ')', closeAt)
    this.prefixed('(', node.arguments[0])
    this.out.write(')')
  }

  private prefixed(prefix: string, node: t.Node, level?: number): void {
    this.out.write(prefix)
    this.print(node, level)
  }

  private notAsBlock(node: t.Expression): void {
    if (mayLookLikeBlock(node)) this.list('(', [node], ')')
    else this.print(node)
  }

  private declaration({ kind, declarations }: t.VariableDeclaration): void {
    this.list(`${kind} `, declarations, '')
  }

  private generated(node: t.Node): void {
    const { out } = this
    switch (node.type) {
      case 'Identifier':
        return out.write(node.name)
      case 'StringLiteral':
        return out.write(quote(node.value))
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return out.write(String(node.value))
      case 'NullLiteral':
        return out.write('null')
      case 'RegExpLiteral':
        return out.write(`/${node.pattern}/${node.flags}`)
      case 'ThisExpression':
        return out.write('this')
      case 'Import':
        return out.write('import')
      case 'MetaProperty':
        return out.write(`${node.meta.name}.${node.property.name}`)
      case 'CallExpression':
      case 'ArrayExpression':
        return this.bracketed(node)
      case 'ObjectExpression':
        return node.properties.length > 0 ? this.list('{ ', node.properties, ' }') : out.write('{}')
      case 'ObjectProperty':
        if (node.computed) this.list('[', [node.key], ']')
        else this.print(node.key)
        return this.prefixed(': ', node.value)
      case 'ObjectMethod':
        this.prefixed(node.kind === 'method' ? '' : `${node.kind} `, node.key)
        this.list('(', node.params, ') ')
        return this.print(node.body)
      case 'SpreadElement':
      case 'RestElement':
        return this.prefixed('...', node.argument)
      case 'MemberExpression':
        this.print(node.object, LEVELS.subject)
        return node.computed ? this.list('[', [node.property], ']') : this.prefixed('.', node.property)
      case 'UnaryExpression':
        return this.prefixed(
          node.operator.length > 1 ? `${node.operator} ` : node.operator,
          node.argument,
          LEVELS.unary,
        )
      case 'BinaryExpression':
      case 'LogicalExpression': {
        // An operator that has no level of its own gets parentheses around any other.
        const level = levelOf(node) === LEVELS.operator ? LEVELS.unary : levelOf(node)
        this.print(node.left, level)
        return this.prefixed(` ${node.operator} `, node.right, level + 1)
      }
      case 'AssignmentExpression':
        this.print(node.left)
        return this.prefixed(` ${node.operator} `, node.right)
      case 'ConditionalExpression':
        this.print(node.test, LEVELS.operator)
        this.prefixed(' ? ', node.consequent)
        return this.prefixed(' : ', node.alternate)
      case 'ArrowFunctionExpression':
        this.list('(', node.params, ') => ')
        return node.body.type === 'BlockStatement' ? this.print(node.body) : this.notAsBlock(node.body)
      default:
        return this.statement(node)
    }
  }

  private statement(node: t.Node): void {
    const { out } = this
    switch (node.type) {
      case 'BlockStatement':
        out.write('{')
        for (const statement of node.body) this.prefixed(' ', statement)
        return out.write(' }')
      case 'ExpressionStatement':
        this.notAsBlock(node.expression)
        return out.write(';')
      case 'ReturnStatement':
        this.prefixed('return ', node.argument as t.Expression)
        return out.write(';')
      case 'VariableDeclaration':
        this.declaration(node)
        return out.write(';')
      case 'VariableDeclarator':
        this.print(node.id)
        return node.init ? this.prefixed(' = ', node.init) : undefined
      case 'IfStatement':
        this.prefixed('if (', node.test)
        return this.prefixed(') ', node.consequent)
      case 'ForInStatement':
        out.write('for (')
        this.declaration(node.left as t.VariableDeclaration)
        this.prefixed(' in ', node.right)
        return this.prefixed(') ', node.body)
      case 'FunctionDeclaration':
        this.prefixed('function ', node.id as t.Identifier)
        this.list('(', node.params, ') ')
        return this.print(node.body)
      default:
        throw new Error(`The text transform cannot print a generated ${node.type}.`)
    }
  }
}
