// What a Vapor component cannot do.
import type * as t from '@babel/types'
import { LIFECYCLE_HOOKS } from '../analyze/component.js'
import type { Analysis } from '../analyze/index.js'
import type { VaporComponent } from '../analyze/vapor.js'
import { vueNameOf } from '../analyze/vue-api.js'
import type { Report } from '../diagnostics.js'
import { isArrow, isCall, isFunction, isMember, keyName, unwrap } from '../syntax/nodes.js'
import { definitionOf, destructuredKey, resolve } from '../syntax/origin.js'
import type { Tree } from '../syntax/tree.js'
import { useOf, variableOf } from '../syntax/uses.js'
import { walk } from '../syntax/walk.js'
import type { Rule } from './rule.js'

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

/** The second parameter of a function, as `setup` and a functional component have it. */
function isContext(pattern: t.Node | undefined, tree: Tree): boolean {
  const owner = pattern && tree.parentOf(pattern)
  return !!owner && isFunction(owner) && owner.params[1] === pattern
}

function isSlotsObject(expression: t.Node, tree: Tree): boolean {
  const node = resolve(expression, tree)
  if (isCall(node)) return vueNameOf(node.callee, tree) === 'useSlots'
  const name = isMember(node) && keyName(node) === 'slots' ? unwrap(node.object) : node
  const variable = name.type === 'Identifier' ? tree.bindingOf(name) : undefined
  if (!variable) return false
  if (name !== node) return isContext(variable.identifier, tree)
  const property = tree.parentOf(variable.identifier) as t.Node
  return destructuredKey(variable, tree) === 'slots' && isContext(tree.parentOf(property), tree)
}

/** The first place where the value is taken apart. */
function findInspection(value: t.Node, tree: Tree): t.Node | undefined {
  const use = useOf(value, tree)
  const parent = tree.parentOf(tree.outermost(value)) as t.Node
  if (use.kind === 'object') return use.member
  if (parent.type === 'ForOfStatement') return value
  if (use.kind === 'part') return use.whole.type.endsWith('alExpression') ? findInspection(use.whole, tree) : undefined
  if (use.kind !== 'initial-value') return undefined
  const variable = variableOf(value, tree)
  if (!variable) return use.declarator.id
  const later = tree.referencesOf(variable).filter((one) => !tree.isInside(one, use.declarator))
  return later.map((one) => findInspection(one, tree)).find(Boolean)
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

export function checkVaporScript({ vapor, tree }: Analysis, report: Report): void {
  if (!vapor) return
  for (const component of vapor.components) checkComponent(component, report)
  const reportInspection = (value: t.Node): void => {
    const place = vapor.has(value) && findInspection(value, tree)
    if (place) report(place, 'vapor-vnode', 'look inside JSX or a slot', 'Pass data as props, or test `slots.name`')
  }
  tree.jsxRoots.forEach(reportInspection)
  walk(tree.program, (node) => {
    if (!isCall(node)) return
    const callee = unwrap(node.callee)
    if (isMember(callee) && isSlotsObject(callee.object, tree)) return reportInspection(node)
    const name = vueNameOf(callee, tree) ?? ''
    if (Object.hasOwn(VNODE_CALLS, name) && vapor.has(node))
      report(node, 'vapor-vnode', `use \`${name}\``, VNODE_CALLS[name] as string)
  })
}
