// `vue2Syntax`, for the code around the JSX: `h`, functional components, and what is read from `this`.
import type { NodePath } from '@babel/core'
import type * as t from '@babel/types'
import { isFunctionalOptions, roleOf } from '../../../analyze/component.js'
import { findFreeH } from '../../../analyze/free-h.js'
import { isCall, isMember, keyName, parametersOf, unwrap } from '../../../ast.js'
import { addParameter, morph } from '../../../emit/edit.js'
import { convertFunctional } from '../../../emit/functional.js'
import { assign, call, constant, identifier, statement } from '../../../emit/nodes.js'
import type { FileContext } from '../../../emit/target.js'

const GONE: Record<string, string | undefined> = {
  $listeners: '`{...this.$attrs}`, which now holds the listeners',
  $children: 'a `ref` on each child',
  $vnode: '`this.$.vnode`',
  $set: 'a plain assignment',
  $delete: '`delete`',
  $on: 'a listener prop, or use an emitter library',
  $once: 'a listener prop, or use an emitter library',
  $off: 'a listener prop, or use an emitter library',
}

function wrap({ unit }: FileContext, node: t.Expression, helper: t.Expression): void {
  unit.lastEdits.push(() =>
    morph(node, call(helper, { ...node, leadingComments: undefined, trailingComments: undefined })),
  )
}

function carryMember(file: FileContext, path: NodePath<t.MemberExpression | t.OptionalMemberExpression>): void {
  const { unit, imports } = file
  const { node, parent, key } = path
  if (unwrap(node.object).type !== 'ThisExpression') return
  const name = keyName(node) ?? ''
  const instead = Object.hasOwn(GONE, name) && GONE[name]
  if (instead) unit.warn(node, 'vue2-only', `\`this.${name}\``, instead)
  else if (name === '$createElement' && key !== 'left') {
    const h = imports.vue3Runtime('legacyH')
    unit.edits.push(() => morph(node, h))
  } else if (name === '$scopedSlots' && !node.computed) {
    unit.edits.push(() => (node.property = identifier('$slots')))
  } else if (name === '$slots' && isMember(parent) && key === 'object') {
    const use = path.parentPath
    const isCalledOrSet =
      (isCall(use.parent) && use.key === 'callee') || (use.parent.type === 'AssignmentExpression' && use.key === 'left')
    if (!isCalledOrSet) wrap(file, parent, imports.vue3Runtime('legacySlot'))
  } else if (name === '$slots' && parent.type === 'VariableDeclarator') {
    unit.warn(node, 'vue2-only', 'Reading vnodes from a copy of `this.$slots`', '`this.$slots.name` where each is used')
  }
}

/** Vue 3 passes `render` no `h`. */
function carryRender({ unit, imports }: FileContext, fn: NodePath<t.Function>): void {
  const { kind, isSure, options } = roleOf(fn)
  const [first] = parametersOf(fn.node)
  if (kind !== 'render' || first?.type !== 'Identifier' || isFunctionalOptions(options)) return
  const isH = /^(h|createElement)$/.test(first.name) && (isSure || fn.node.params.length === 1)
  if (isH && fn.scope.getOwnBinding(first.name)?.referenced) {
    unit.declare(fn, statement(assign(identifier(first.name), imports.vue3Runtime('legacyH'))))
  }
}

export function carryScript(file: FileContext): void {
  const { unit, imports, paths, functional } = file
  for (const method of findFreeH(unit, paths)) unit.declare(method, constant('h', imports.vue3Runtime('legacyH')))
  for (const { path } of functional.values()) {
    const name = path.scope.getBinding('h') ? unit.localName('h') : 'h'
    unit.edits.push(() => addParameter(path, name))
  }
  const toComponent = functional.size > 0 ? imports.vue3Runtime('legacyFunctional').name : ''
  convertFunctional(file, (options) => call(identifier(toComponent), options))
  unit.program.traverse({
    MemberExpression: (path) => carryMember(file, path),
    OptionalMemberExpression: (path) => carryMember(file, path),
    Function: (path) => carryRender(file, path),
    ObjectExpression({ node }) {
      const hasRender = node.properties.some((one) => keyName(one) === 'render')
      if (hasRender && isFunctionalOptions(node)) wrap(file, node, imports.vue3Runtime('legacyFunctional'))
    },
  })
}
