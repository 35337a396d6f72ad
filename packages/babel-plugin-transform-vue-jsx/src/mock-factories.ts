// Jest moves `jest.mock(name, factory)` above the imports, and refuses a factory that uses a variable from outside.
import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { isFunction, keyName } from '@hewn/compiler-core'
import { descend, withScope } from './paths.js'

/** `jest`, or a chain of calls on it. */
function isJest(node: t.Node, names: readonly string[]): boolean {
  if (node.type === 'Identifier') return names.includes(node.name)
  return node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && isJest(node.callee.object, names)
}

function namesOfJest({ node, scope }: NodePath<t.Program>): string[] {
  const imported = node.body.flatMap((one) =>
    one.type === 'ImportDeclaration' && one.source.value === '@jest/globals' ? one.specifiers : [],
  )
  const names = imported.flatMap((one) =>
    one.type === 'ImportSpecifier' && (one.imported as t.Identifier).name === 'jest' ? one.local.name : [],
  )
  return scope.hasGlobal('jest') ? [...names, 'jest'] : names
}

export function findMockFactories(program: NodePath<t.Program>): NodePath[] {
  const names = namesOfJest(program)
  const factories: NodePath[] = []
  if (names.length === 0) return factories
  descend(program, (node, parent, path) => {
    const isFactory =
      isFunction(node) &&
      parent.type === 'CallExpression' &&
      parent.arguments[1] === node &&
      keyName(parent.callee) === 'mock' &&
      isJest(parent, names)
    if (isFactory) factories.push(withScope(path()))
    return !isFactory
  })
  return factories
}
