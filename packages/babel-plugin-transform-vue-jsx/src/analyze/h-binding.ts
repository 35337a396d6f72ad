// Whether a variable could hold `createElement`.
import type { NodePath } from '@babel/core'
import type { Binding } from '@babel/traverse'
import type * as t from '@babel/types'
import { calleeName, isCall, isFunctionLiteral, isMember, keyName, unwrap } from '../ast.js'

export type Verdict = 'yes' | 'no' | 'maybe'

export const ITERATORS = /^(map|flatMap|forEach|filter|find|findIndex|some|every|reduce|sort|from)$/

const OTHER_VALUE = /Literal$|^JSX|^(Object|Array|Binary|Unary|Update|Class|New)Expression$/

/** Whether this use is one that nobody would make of `createElement`. */
function isOtherUse(reference: NodePath): boolean {
  const { parent, key, parentPath } = reference
  if (isMember(parent)) return key !== 'object' || !/^(call|apply|bind)$/.test(keyName(parent) ?? '')
  if (isCall(parent) && key === 'callee') return /^(Numeric|Boolean)Literal$/.test(parent.arguments[0]?.type ?? '')
  if (parent.type !== 'JSXExpressionContainer')
    return /^(Update|Template)/.test(parent.type) || (parent.type === 'BinaryExpression' && !/=/.test(parent.operator))
  const holder = parentPath?.parent
  if (holder?.type !== 'JSXAttribute') return true
  return /^(on|nativeOn|v-?on)/i.test(
    holder.name.type === 'JSXIdentifier' ? holder.name.name : holder.name.namespace.name,
  )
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
  if (isFunctionLiteral(value))
    return value.params.length === 0 && value.type !== 'FunctionExpression' ? 'no' : judgeFunction(value)
  return OTHER_VALUE.test(value.type) ? 'no' : 'maybe'
}

export function judge({ path, kind, constant, referencePaths, identifier, scope }: Binding): Verdict {
  if (referencePaths.some(isOtherUse)) return 'no'
  if (kind === 'param')
    return scope.path.listKey === 'arguments' && ITERATORS.test(calleeName(scope.path.parent) ?? '') ? 'no' : 'maybe'
  if (kind === 'module') {
    const { source, importKind } = path.parent as t.ImportDeclaration
    // Vue 2.7's `h` is that of the current instance, which is the last resort anyway.
    if (source?.value === 'vue' || importKind === 'type' || path.isImportNamespaceSpecifier()) return 'no'
    return /^(vue-demi|@(vue|nuxtjs)\/composition-api)$/.test(source?.value) ? 'yes' : 'maybe'
  }
  if (path.isFunction()) return judgeFunction(path.node)
  if (!path.isVariableDeclarator() || path.parentPath.key === 'left') return 'no'
  return constant ? judgeDeclarator(path.node, identifier.name) : 'maybe'
}
