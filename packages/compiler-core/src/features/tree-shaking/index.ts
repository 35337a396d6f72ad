// Marks the calls at the top of a module that only define a component, so that a bundler may drop one that is unused.
import type * as t from '@babel/types'
import type { Feature, File } from '../../plan/context.js'
import { unwrap } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { offeredName } from '../../analyze/vue-api.js'

const PURE_DEFINERS = ['defineComponent', 'defineNuxtComponent', 'defineVaporComponent']

function valuesOf(statement: t.Node | null | undefined): (t.Node | null | undefined)[] {
  if (statement?.type === 'ExportNamedDeclaration') return valuesOf(statement.declaration)
  if (statement?.type === 'ExportDefaultDeclaration') return [statement.declaration]
  return statement?.type === 'VariableDeclaration' ? statement.declarations.map(({ init }) => init) : []
}

const isMarked = ({ leadingComments }: t.Node): boolean =>
  !!leadingComments?.some(({ value }) => value.includes('__PURE__'))

/** `definers` is the names of the user's own functions that define a component. */
function findDefinitions(tree: Tree, definers: readonly string[]): t.CallExpression[] {
  function isDefiner(callee: t.Node): boolean {
    if (callee.type === 'Identifier' && definers.includes(callee.name)) return true
    return PURE_DEFINERS.includes(offeredName(callee, tree, tree.scopeIn(tree.program)) ?? '')
  }
  return tree.program.body.flatMap(valuesOf).flatMap((value) => {
    const call = value && unwrap(value)
    return call?.type === 'CallExpression' && isDefiner(unwrap(call.callee)) && !isMarked(call) ? call : []
  })
}

export const treeShaking = ({ analysis, settings, changes }: File): Feature => ({
  script() {
    for (const node of findDefinitions(analysis.tree, settings.defineComponentName))
      changes.push({ kind: 'mark-pure', node })
  },
})
