import type * as t from '@babel/types'
import { MARK, VAPOR_DEFINER } from '../../analyze/vapor.js'
import { vueName } from '../../analyze/vue-api.js'
import { call, code, fn } from '../../plan/build.js'
import { wrap } from '../../plan/common.js'
import type { File } from '../../plan/context.js'
import { vue3 } from '../../plan/helpers.js'
import { isMember, unwrap } from '../../syntax/nodes.js'
import { bindingOrigin } from '../../syntax/origin.js'
import { sharedRuntime } from './context.js'

const ON_A_SERVER = new RegExp(`^(${VAPOR_DEFINER}|Vapor(Teleport|KeepAlive|Transition|TransitionGroup))$`)

/** In Node, `vue` exports nothing of Vapor, so each such import takes its counterpart. */
function planServerImports({ analysis: { tree }, changes }: File): void {
  for (const statement of tree.program.body) {
    for (const node of statement.type === 'ImportDeclaration' ? statement.specifiers : []) {
      const variable = tree.bindingOf(node.local)
      const name = (variable && vueName(bindingOrigin(variable, tree))) ?? ''
      if (node.type === 'ImportSpecifier' && ON_A_SERVER.test(name))
        changes.push({ kind: 'reimport', node, name: name.replace('Vapor', '') })
    }
  }
}

export function planScript(file: File): void {
  const { analysis, settings, changes } = file
  if (!analysis.vapor) return
  // Bundlers warn of a directive that they do not know.
  for (const node of analysis.tree.program.directives)
    if (node.value.value === MARK) changes.push({ kind: 'drop', node })
  if (settings.ssr) planServerImports(file)
  for (const { call: definer, results } of analysis.vapor.components) {
    wrap(unwrap(definer.arguments[0]) as t.Expression, (given) => call(sharedRuntime('definition', file), given), file)
    for (const result of results) changes.push({ kind: 'wrap', node: result, value: fn([], code(result)) })
    if (settings.ssr && isMember(definer.callee))
      changes.push({ kind: 'replace', node: definer.callee, value: vue3('defineComponent') })
  }
}
