// What a Vapor component cannot do.
import type * as t from '@babel/types'
import { LIFECYCLE_HOOKS } from '../analyze/component.js'
import type { Analysis } from '../analyze/index.js'
import type { VaporComponent } from '../analyze/vapor.js'
import { vueNameOf } from '../analyze/vue-api.js'
import type { Report } from '../diagnostics.js'
import { isArrow, isCall, isFunction, keyName } from '../syntax/nodes.js'
import { definitionOf } from '../syntax/origin.js'
import type { Tree } from '../syntax/tree.js'
import { useOf } from '../syntax/uses.js'
import { walk } from '../syntax/walk.js'
import type { Rule } from './rule.js'
import { findInspection, isSlotCall } from './vapor-inspection.js'

const VNODE_CALLS: Partial<Record<string, string>> = {
  h: 'Write JSX',
  createVNode: 'Write JSX',
  createTextVNode: 'Write the text itself',
  cloneVNode: 'Pass the values to the slot, or provide them',
  renderSlot: 'Call the slot: `slots.default?.()`',
  withDirectives: 'Write the directive in JSX',
  withMemo: 'Write `v-memo`',
}

const OPTIONS: Partial<Record<string, string>> = {
  data: 'ref',
  computed: 'computed',
  methods: 'functions',
  watch: 'watch',
  provide: 'provide',
  inject: 'inject',
  expose: 'expose',
  mixins: 'composables',
  extends: 'composables',
  template: 'JSX',
  ...Object.fromEntries(LIFECYCLE_HOOKS.map((name) => [name, 'hooks such as onMounted'])),
}

export const checkVapor: Rule = ({ attributes }, { tree, around, report }) => {
  if (!around.vapor) return
  for (const attribute of attributes) {
    if (attribute.kind === 'plain' && /^onVnode[A-Z]/.test(attribute.name))
      report(attribute.source, 'vapor-vnode', `run \`${attribute.name}\``, 'Use a `ref`, or a function directive')
    if (attribute.kind !== 'directive' || !attribute.variable) continue
    const variable = tree.scopeOf(attribute.source).lookup(attribute.variable)
    if (variable && definitionOf(variable, tree)?.type === 'ObjectExpression')
      report(attribute.source, 'vapor-directive', attribute.variable)
  }
}

function checkComponent({ definition, setup, renders }: VaporComponent, report: Report): void {
  for (const option of definition.type === 'ObjectExpression' ? definition.properties : []) {
    const name = keyName(option) ?? ''
    if (Object.hasOwn(OPTIONS, name))
      report(option, 'vapor-options', `option \`${name}\``, `Use ${OPTIONS[name]} in \`setup\``)
  }
  for (const fn of [setup, ...renders]) {
    if (!fn || isArrow(fn)) continue
    walk(fn.body, (node) => {
      if (node.type === 'ThisExpression') report(node, 'vapor-options', '`this`', 'Use the parameters of `setup`')
      return node.type !== 'ClassBody' && (!isFunction(node) || isArrow(node))
    })
  }
}

/** As in `notify({ message: h('b') })`, where it is for a library to draw. */
function isHandedOver(call: t.Node, tree: Tree): boolean {
  const use = useOf(call, tree)
  return use.kind === 'property' || use.kind === 'argument' || use.kind === 'attribute'
}

export function checkVaporScript({ vapor, tree }: Analysis, report: Report): void {
  if (!vapor) return
  for (const component of vapor.components) checkComponent(component, report)
  const reportInspection = (value: t.Node, isList: boolean): void => {
    const place = vapor.has(value) && findInspection(value, isList, tree)
    if (place) report(place, 'vapor-vnode', 'look inside JSX or a slot', 'Pass data as props, or test `slots.name`')
  }
  for (const root of tree.jsxRoots) reportInspection(root, false)
  walk(tree.program, (node) => {
    if (!isCall(node)) return true
    if (isSlotCall(node, tree)) reportInspection(node, true)
    const name = vueNameOf(node.callee, tree) ?? ''
    if (!Object.hasOwn(VNODE_CALLS, name) || !vapor.has(node)) return true
    if (name !== 'h' || !isHandedOver(node, tree))
      report(node, 'vapor-vnode', `use \`${name}\``, VNODE_CALLS[name] as string)
    return false
  })
}
