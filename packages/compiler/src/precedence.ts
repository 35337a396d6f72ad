// Operator precedence. An expression needs parentheses where its position requires a higher level.
import type * as t from '@babel/types'

export const LEVELS = {
  sequence: 0,
  assignment: 1,
  conditional: 2,
  /** Any operator that is not listed below. It always gets parentheses beside one that is. */
  operator: 3,
  or: 4,
  and: 5,
  equality: 6,
  relation: 7,
  sum: 8,
  unary: 9,
  /** What can be called, or have a member read. */
  subject: 10,
} as const

/** Those that generated code uses. */
const OPERATORS: Partial<Record<string, number>> = {
  '||': LEVELS.or,
  '&&': LEVELS.and,
  '===': LEVELS.equality,
  '!==': LEVELS.equality,
  in: LEVELS.relation,
  '+': LEVELS.sum,
}

const TYPES: Partial<Record<t.Node['type'], number>> = {
  SequenceExpression: LEVELS.sequence,
  ArrowFunctionExpression: LEVELS.assignment,
  AssignmentExpression: LEVELS.assignment,
  YieldExpression: LEVELS.assignment,
  ConditionalExpression: LEVELS.conditional,
  // `a as T ? b : c` would be read as a type.
  TSAsExpression: LEVELS.conditional,
  TSSatisfiesExpression: LEVELS.conditional,
  TSInstantiationExpression: LEVELS.conditional,
  UnaryExpression: LEVELS.unary,
  UpdateExpression: LEVELS.unary,
  AwaitExpression: LEVELS.unary,
  // What follows these would become a part of them: `1.a`, `new A.b` and `a?.b.c`.
  NumericLiteral: LEVELS.unary,
  NewExpression: LEVELS.unary,
  OptionalMemberExpression: LEVELS.unary,
  OptionalCallExpression: LEVELS.unary,
  TSNonNullExpression: LEVELS.unary,
}

export function levelOf(node: t.Node): number {
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression')
    return OPERATORS[node.operator] ?? LEVELS.operator
  return TYPES[node.type] ?? LEVELS.subject
}

function firstPart(node: t.Node): t.Node | undefined {
  if ('left' in node) return node.left
  if ('test' in node) return node.test ?? undefined
  if ('callee' in node) return node.callee
  if ('object' in node) return node.object
  if (node.type === 'TaggedTemplateExpression') return node.tag
  return 'expression' in node && typeof node.expression === 'object' ? node.expression : undefined
}

/** Whether it could start with a brace, which at the start of an arrow's body or a statement opens a block. */
export function mayLookLikeBlock(node: t.Node): boolean {
  const first = firstPart(node)
  return first ? mayLookLikeBlock(first) : node.type === 'ObjectExpression' || node.type === 'ObjectPattern'
}
