// Data objects that are made before the JSX, or under a condition, and only spread. They are made flat where they stand.
import type * as t from '@babel/types'
import { vueNameOf } from '../analyze/vue-api.js'
import type { Spread } from '../ir/index.js'
import { alternativesOf, endsOf } from '../syntax/flow.js'
import { isCall, isLiteral, keyName } from '../syntax/nodes.js'
import { resolve } from '../syntax/origin.js'
import type { Tree } from '../syntax/tree.js'
import { variableOf } from '../syntax/uses.js'
import type { Entry } from './entry.js'
import { checkFalse } from './false-attribute.js'
import { entriesOfField, fieldsOf, isVue2Data, isVue2Key } from './groups.js'
import type { Migration } from './migration.js'
import { writeEntries } from './printer.js'
import { Refusal } from './reasons.js'
import type { Target } from './target.js'

/** How many variables to follow. It ends `const a = b, b = a`. */
const MAX_ALIASES = 5

function valuesOf(node: t.Node, tree: Tree, aliases = 0): t.Node[] {
  return alternativesOf(node).flatMap((one) => {
    const value = resolve(one, tree)
    return value === one || aliases === MAX_ALIASES ? one : valuesOf(value, tree, aliases + 1)
  })
}

/** Nothing at all, or what only Vue 3 code spreads. */
function isFlatValue(node: t.Node, tree: Tree): boolean {
  if (isLiteral(node) || (node.type === 'Identifier' && node.name === 'undefined')) return true
  if (isCall(node)) return ['toHandlers', 'mergeProps'].includes(vueNameOf(node.callee, tree) ?? '')
  return ['$attrs', '$props'].includes(keyName(node) ?? '')
}

function isSeenElsewhere(object: t.ObjectExpression, tree: Tree): boolean {
  const variable = variableOf(object, tree)
  const statement = variable && tree.parentOf(variable.declaration)
  const isExported = !!statement && tree.parentOf(statement)?.type === 'ExportNamedDeclaration'
  const isSpread = (end: t.Node): boolean => tree.parentOf(tree.outermost(end))?.type === 'JSXSpreadAttribute'
  return isExported || !!variable?.identifier.typeAnnotation || !endsOf(object, tree).every(isSpread)
}

/** Whether code adds to it, as in `data.on = …`. */
const isChanged = (object: t.ObjectExpression, tree: Tree): boolean =>
  endsOf(object, tree).some((end) => isVue2Key(keyName(tree.parentOf(end) as t.Node) ?? ''))

const describe = (entries: readonly Entry[]): string =>
  JSON.stringify(entries.map((entry) => (entry.kind === 'prop' ? entry.name : entry.code)))

export class DataObjects {
  private readonly targets = new Map<t.ObjectExpression, Target[]>()

  constructor(private readonly migration: Migration) {}

  /** It throws if the spread may hold anything that is out of sight. */
  note({ value, source }: Spread, target: Target): void {
    const { tree, settings } = this.migration.file
    const values = valuesOf(value.node, tree)
    const objects = values.filter((one) => one.type === 'ObjectExpression')
    for (const object of objects.filter(isVue2Data))
      this.targets.set(object, [...(this.targets.get(object) ?? []), target])
    const isKnown = (node: t.Node): boolean =>
      node.type === 'ObjectExpression' ? isVue2Data(node) || isFlat(node) : isFlatValue(node, tree)
    const isFlat = (object: t.ObjectExpression): boolean =>
      !isChanged(object, tree) &&
      object.properties.every((one) => one.type !== 'SpreadElement' || isFlatValue(one.argument, tree))
    if (!values.every(isKnown)) throw new Refusal(source, 'spread')
    // Vue 2 ignores a flat key, unless it is told to sort it.
    const flat = settings.flatSpread ? undefined : values.find((one) => keyName(one) === '$props')
    if (flat) throw new Refusal(source, 'ignored-key', '$props')
  }

  private flatten(object: t.ObjectExpression, targets: readonly Target[]): void {
    const { migration } = this
    const { tree } = migration.file
    if (isSeenElsewhere(object, tree)) throw new Refusal(object, 'shared-data')
    const fields = fieldsOf(object)
    const [byField, ...others] = targets.map((target) => fields.map((field) => entriesOfField(field, target, tree)))
    const entries = byField.flat()
    if (others.some((other) => describe(other.flat()) !== describe(entries))) throw new Refusal(object, 'shared-data')
    const names = new Set<string>()
    for (const entry of entries.filter((one) => one.kind === 'prop')) {
      if (entry.name === 'v-slots') throw new Refusal(entry.source, 'data-key', 'scopedSlots')
      if (names.has(entry.name)) throw new Refusal(entry.source, 'same-key', entry.name)
      names.add(entry.name)
    }
    fields.forEach(({ key, source }, index) => {
      if (isVue2Key(key)) writeEntries(source, byField[index], migration)
    })
    for (const entry of entries) checkFalse(entry, targets[0], migration)
  }

  rewrite(): void {
    for (const [object, targets] of this.targets) this.migration.attempt(() => this.flatten(object, targets))
  }
}
