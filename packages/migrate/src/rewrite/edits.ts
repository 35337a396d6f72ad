// Changes to expressions, patterns and options, which keep the code around them valid.
import type * as t from '@babel/types'
import { testsForInstance } from '@hewn/compiler-core/features/vue2-syntax/api'
import { givenTo, type KeyRead } from '@hewn/compiler-core/syntax/flow'
import { isCall, isMember, isSimple, keyName } from '@hewn/compiler-core/syntax/nodes'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { operand, type Code } from './code.js'
import type { Migration } from './migration.js'
import { writeEntries } from './printer.js'
import { spanOf, type Span } from './rewriter.js'

/** Whether an expression of any kind can stand there with no parentheses. */
function takesAnyExpression(node: t.Node, tree: Tree): boolean {
  const parent = tree.parentOf(node) as t.Node
  if (isCall(parent) || parent.type === 'NewExpression') return parent.callee !== node
  if (parent.type === 'ConditionalExpression') return parent.test !== node
  return !!node.extra?.parenthesized || /Statement$|Declarator|^JSX|^Array|^ObjectProperty|^Arrow/.test(parent.type)
}

/** `code` must bind as tightly as a call does. */
export function replaceValue(node: t.Node, code: Code, migration: Migration): void {
  const parent = migration.tree.parentOf(node)
  migration.replace(node, spanOf(node), code)
  if (parent?.type === 'ObjectProperty' && parent.shorthand) migration.addKey(node, keyName(parent) as string)
}

/** For code with an operator. */
export function replaceLoosely(node: t.Node, code: Code, migration: Migration): void {
  replaceValue(node, takesAnyExpression(node, migration.tree) ? code : ['(', ...code, ')'], migration)
}

/** `moved` is the parts of it that are written elsewhere. */
export const removeMember = (member: t.Node, migration: Migration, moved?: readonly Span[]): void =>
  writeEntries(member, [], migration, moved)

export function renameKey(member: t.Node, name: string, migration: Migration): void {
  const { key, shorthand } = member as t.ObjectProperty
  migration.replace(member, spanOf(key), [shorthand ? `${name}: ${keyName(member)}` : name])
}

/** The statement, if it declares nothing else. */
export function removeDeclarator(declarator: t.Node, migration: Migration): boolean {
  const { tree, layout } = migration
  const statement = tree.parentOf(declarator) as t.VariableDeclaration
  const isAlone = statement.declarations.length === 1 && tree.parentOf(statement)?.type === 'BlockStatement'
  if (!isAlone || layout.commentsIn(spanOf(statement)).length > 0) return false
  const { start, end } = spanOf(statement)
  const { body } = tree.parentOf(statement) as t.BlockStatement
  const next =
    body[0] === statement ? (layout.commentsIn({ start: end, end: body[1]?.start ?? end })[0] ?? body[1]) : undefined
  // The first statement takes the blank line after it along.
  migration.replace(
    declarator,
    next ? { start, end: next.start as number } : layout.withSpaceBefore({ start, end }),
    [],
  )
  return true
}

/** Puts other code in the place of `instance.key`, or of `{ key } = instance`. Gives false where that cannot be done. */
export function replaceRead(read: KeyRead, makeForInstance: (object: Code) => Code, migration: Migration): boolean {
  const { node, from } = read
  // On Vue 3, `$` is what tells a component from another value.
  const make = (object: Code): Code =>
    testsForInstance(read, migration.tree)
      ? ['(', ...object, '?.$ && ', ...makeForInstance(object), ')']
      : makeForInstance(object)
  if (isMember(node)) {
    const isPlain = (node.type === 'MemberExpression' || testsForInstance(read, migration.tree)) && isSimple(from)
    if (isPlain) replaceValue(node, make(operand(from)), migration)
    return isPlain
  }
  const declarator = migration.tree.parentOf(from) as t.Node
  const object = givenTo(from, migration.tree)
  if (declarator.type !== 'VariableDeclarator' || !object || !isSimple(object) || node.value.type !== 'Identifier')
    return false
  const added = [`${node.value.name} = `, ...make(operand(object))]
  const span = spanOf(declarator)
  if ((from as t.ObjectPattern).properties.length === 1) migration.replace(node, span, added)
  else {
    removeMember(node, migration)
    migration.write(span, [span, ', ', ...added])
  }
  return true
}

/** The options after which a new one reads best, the best first. */
const NEIGHBOURS = ['props', 'mixins', 'extends', 'name']

export function addOption(options: t.ObjectExpression, make: (indent: string) => string, migration: Migration): void {
  const { layout } = migration
  const [first] = options.properties
  const neighbour = NEIGHBOURS.flatMap((name) => options.properties.filter((one) => keyName(one) === name)).at(0)
  const start = (neighbour ?? first ?? options).start as number
  const indent = layout.indentAt(start)
  const gap = first && layout.startsLine(start) ? layout.lineEnd + indent : ' '
  const position = neighbour ? (neighbour.end as number) : (options.start as number) + '{'.length
  const text = neighbour ? `,${gap}${make(indent)}` : `${gap}${make(indent)}${first ? ',' : ' '}`
  migration.replace(options, { start: position, end: position }, [text])
}

/** After all the others. */
export function addAttribute({ openingElement }: t.JSXElement, code: Code, migration: Migration): void {
  const { layout } = migration
  const last = openingElement.attributes.at(-1)
  const { start, end } = spanOf(last ?? openingElement.typeParameters ?? openingElement.name)
  const gap = last && layout.startsLine(start) ? layout.lineEnd + layout.indentAt(start) : ' '
  migration.replace(openingElement, { start: end, end }, [gap, ...code])
}
