// Whether a variable could hold `createElement`.
import type { NodePath } from '@babel/core'
import type { Binding } from '@babel/traverse'
import type * as t from '@babel/types'
import { calleeName, isCall, isFunctionLiteral, isMember, keyName, unwrap } from '../ast.js'
import { isElementName } from '../parse/tag.js'
import { attributeName } from '../parse/written.js'
import { nameOf, type FunctionPath } from './component.js'

export type Verdict = 'yes' | 'no' | 'maybe'

export const ITERATORS = /^(map|flatMap|forEach|filter|find|findIndex|some|every|reduce|sort|from)$/

/** `render`, `renderCell` and the like, whose first parameter is `createElement` if it is named `h`. */
export const isRenderName = (name: string): boolean => /^render($|[A-Z])/.test(name)

const OTHER_VALUE = /Literal$|^JSX|^(Object|Array|Binary|Unary|Update|Class|New)Expression$/

/** Whether this use is one that nobody would make of `createElement`. */
function isOtherUse(reference: NodePath): boolean {
  const { parent, key, parentPath } = reference
  if (isMember(parent)) return key !== 'object' || !/^(call|apply|bind)$/.test(keyName(parent) ?? '')
  if (isCall(parent) && key === 'callee') return /^(Numeric|Boolean)Literal$/.test(parent.arguments[0]?.type ?? '')
  return (
    (parent.type === 'JSXExpressionContainer' && parentPath?.parent.type !== 'JSXAttribute') || isOtherValue(reference)
  )
}

/** Whether the value is calculated with, or given as a listener. */
function isOtherValue({ parent, parentPath }: NodePath): boolean {
  if (parent.type !== 'JSXExpressionContainer')
    return /^(Update|Template)/.test(parent.type) || (parent.type === 'BinaryExpression' && !/=/.test(parent.operator))
  const holder = parentPath?.parent
  if (holder?.type !== 'JSXAttribute') return false
  return /^(on|nativeOn|v-?on)/i.test(attributeName(holder))
}

/** Whether a call has the look of another function's: its result is no vnode, or its argument is no tag. */
function isOtherCall({ parent, key, parentPath }: NodePath): boolean {
  if (!isCall(parent) || key !== 'callee' || !parentPath) return false
  const use = parentPath.parentPath?.isArrowFunctionExpression() ? parentPath.parentPath : parentPath
  if (parentPath.parent.type === 'ExpressionStatement' || isOtherValue(use)) return true
  const [first, second] = parent.arguments
  if (first?.type === 'StringLiteral') return !isElementName(first.value) && !/^[A-Z]|^[a-z]+-[a-z]/.test(first.value)
  return first?.type === 'Identifier' && !second && !/^([A-Z]|tag$|comp)/.test(first.name)
}

/** Only a function that returns what another gives it can be a wrapper of `createElement`. */
function judgeFunction({ body }: t.Function): Verdict {
  const last = body.type === 'BlockStatement' ? body.body[body.body.length - 1] : undefined
  const result = body.type !== 'BlockStatement' ? body : last?.type === 'ReturnStatement' ? last.argument : undefined
  if (!result) return last && last.type !== 'ExpressionStatement' ? 'maybe' : 'no'
  const value = unwrap(result)
  if (value.type === 'ObjectExpression') return 'maybe'
  return OTHER_VALUE.test(value.type) ||
    /^(to[A-Z]\w+|trim|join|replace|padStart|String|Number|log)$/.test(calleeName(value) ?? '')
    ? 'no'
    : 'maybe'
}

function judgeDeclarator({ id, init }: t.VariableDeclarator, name: string): Verdict {
  if (id.type === 'ObjectPattern') {
    const source = id.properties.find(
      (one) => one.type === 'ObjectProperty' && one.value.type === 'Identifier' && one.value.name === name,
    )
    return source && keyName(source) === '$createElement' ? 'yes' : 'maybe'
  }
  if (id.type !== 'Identifier' || !init) return 'maybe'
  const value = unwrap(init)
  if (keyName(value) === '$createElement') return 'yes'
  if (isMember(value) && (value.object as t.Identifier).name === 'Math') return 'no'
  if (isFunctionLiteral(value))
    return value.params.length === 0 && value.type !== 'FunctionExpression' ? 'no' : judgeFunction(value)
  return OTHER_VALUE.test(value.type) ? 'no' : 'maybe'
}

function judgeOrigin({ path, kind, constant, identifier, scope }: Binding): Verdict {
  if (kind === 'param')
    return scope.path.listKey === 'arguments' && ITERATORS.test(calleeName(scope.path.parent) ?? '') ? 'no' : 'maybe'
  if (kind === 'module') {
    const { source, importKind } = path.parent as t.ImportDeclaration
    // Vue 2.7's `h` is that of the current instance, which is the last resort anyway.
    if (source?.value === 'vue' || importKind === 'type' || path.isImportNamespaceSpecifier()) return 'no'
    const imported = path.isImportSpecifier() ? (path.node.imported as t.Identifier).name : 'h'
    if (!/^(h|default|\$?createElement)$/.test(imported)) return 'no'
    return /^(vue-demi|@(vue|nuxtjs)\/composition-api)$/.test(source?.value) ? 'yes' : 'maybe'
  }
  if (path.isFunction()) return judgeFunction(path.node)
  if (!path.isVariableDeclarator() || path.parentPath.key === 'left') return 'no'
  return constant ? judgeDeclarator(path.node, identifier.name) : 'maybe'
}

/** A wrong `no` costs little, since the next place to look is nearly always the same component. A wrong `maybe` breaks the page. */
export function judge(binding: Binding): Verdict {
  const origin = judgeOrigin(binding)
  if (origin !== 'maybe') return origin
  const isRenders = binding.kind === 'param' && isRenderName(nameOf(binding.scope.path as FunctionPath))
  return binding.referencePaths.some((use) => isOtherUse(use) || (!isRenders && isOtherCall(use))) ? 'no' : 'maybe'
}
