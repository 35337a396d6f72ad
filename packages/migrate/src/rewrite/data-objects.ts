// Data objects that are made before the JSX, or under a condition, and only spread. They are made flat where they stand.
import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import { vueNameOf } from '@hewn/compiler-core/analyze/vue-api'
import type { Spread } from '@hewn/compiler-core/ir/index'
import { alternativesOf, endsOf } from '@hewn/compiler-core/syntax/flow'
import { isCall, isLiteral, keyName } from '@hewn/compiler-core/syntax/nodes'
import { resolve } from '@hewn/compiler-core/syntax/origin'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { variableOf } from '@hewn/compiler-core/syntax/uses'
import { contains } from '@hewn/compiler-core/syntax/walk'
import { checkInOneObject } from './collisions.js'
import type { Entry } from './entry.js'
import { checkFalse } from './false-attribute.js'
import { entriesOfField, fieldsOf, isVue2Data, isVue2Key } from './groups.js'
import type { Migration } from './migration.js'
import { writeEntries } from './printer.js'
import { Refusal } from './reasons.js'
import type { Target } from './target.js'

/** How many variables to follow. It ends `const a = b, b = a`. */
const MAX_ALIASES = 5

/** Where an object is spread. */
interface Use {
  readonly target: Target
  /** The element's attribute names in camel case. `laterNames` has those after the spread. */
  readonly names: readonly string[]
  readonly laterNames: readonly string[]
}

function valuesOf(node: t.Node, tree: Tree, aliases = 0): t.Node[] {
  return alternativesOf(node).flatMap((one) => {
    const value = resolve(one, tree)
    return value === one || aliases === MAX_ALIASES ? one : valuesOf(value, tree, aliases + 1)
  })
}

/** A value with no keys, or one that only Vue 3 code spreads. */
function isFlatValue(node: t.Node, tree: Tree): boolean {
  if (isLiteral(node) || (node.type === 'Identifier' && node.name === 'undefined')) return true
  if (isCall(node)) return ['toHandlers', 'mergeProps'].includes(vueNameOf(node.callee, tree) ?? '')
  return ['$attrs', '$props'].includes(keyName(node) ?? '')
}

/** Whether it has no group, and no code adds one, as `data.on = …` does. */
function isFlatObject(object: t.ObjectExpression, tree: Tree): boolean {
  const addsGroup = (end: t.Node): boolean => isVue2Key(keyName(tree.parentOf(end) as t.Node) ?? '')
  const spreads = object.properties.filter((one) => one.type === 'SpreadElement')
  return spreads.every(({ argument }) => isFlatValue(argument, tree)) && !endsOf(object, tree).some(addsGroup)
}

/** It throws if other code, or a type, may count on the object's groups. */
function checkOnlySpread(object: t.ObjectExpression, tree: Tree): void {
  const variable = variableOf(object, tree)
  const cast = tree.outermost(object)
  if (variable?.identifier.typeAnnotation || cast !== object) throw new Refusal(object, 'typed-data')
  const statement = variable && tree.parentOf(variable.declaration)
  const isExported = !!statement && tree.parentOf(statement)?.type === 'ExportNamedDeclaration'
  const isSpread = (end: t.Node): boolean => tree.parentOf(tree.outermost(end))?.type === 'JSXSpreadAttribute'
  if (isExported || !endsOf(object, tree).every(isSpread)) throw new Refusal(object, 'shared-data')
}

/** It throws if an entry would be read otherwise where the object is spread. */
function checkAtUse(entries: readonly Entry[], { names, laterNames }: Use): void {
  for (const { name, source, group } of entries.filter((one) => one.kind === 'prop')) {
    if (name === 'v-slots') throw new Refusal(source, 'data-key', 'scopedSlots')
    // Vue 2 keeps one static class.
    if (keyName(source) === 'staticClass' && names.includes('staticClass'))
      throw new Refusal(source, 'two-values', 'staticClass')
    if (group === 'props' && laterNames.includes(camelize(name))) throw new Refusal(source, 'two-values', name)
  }
}

const mentionsAttrs = ({ kind, group, source }: Entry): boolean =>
  kind === 'spread' &&
  group === 'attrs' &&
  contains(source, (node) => node.type === 'Identifier' && node.name === '$attrs')

const describe = (entries: readonly Entry[]): string =>
  JSON.stringify(entries.map((entry) => (entry.kind === 'prop' ? entry.name : entry.code)))

export class DataObjects {
  private readonly uses = new Map<t.ObjectExpression, Use[]>()
  private readonly areFlat = new Map<t.Node, boolean>()

  constructor(private readonly migration: Migration) {}

  private isFlat(value: t.Node): boolean {
    const { tree } = this.migration.file
    if (!this.areFlat.has(value))
      this.areFlat.set(value, value.type === 'ObjectExpression' ? isFlatObject(value, tree) : isFlatValue(value, tree))
    return this.areFlat.get(value) as boolean
  }

  /** Throws if the spread may hold an object that cannot be analysed. */
  note({ value, source }: Spread, use: Use): void {
    let isKnown = true
    for (const one of valuesOf(value.node, this.migration.file.tree)) {
      if (one.type === 'ObjectExpression' && isVue2Data(one)) {
        if (!this.uses.has(one)) this.uses.set(one, [])
        this.uses.get(one)?.push(use)
      } else isKnown &&= this.isFlat(one)
    }
    if (!isKnown) throw new Refusal(source, 'spread')
  }

  private flatten(object: t.ObjectExpression, uses: readonly Use[]): void {
    const { migration } = this
    const { tree } = migration.file
    checkOnlySpread(object, tree)
    const fields = fieldsOf(object)
    const [byField, ...others] = uses.map(({ target }) => fields.map((field) => entriesOfField(field, target, tree)))
    const entries = byField.flat()
    if (others.some((other) => describe(other.flat()) !== describe(entries))) throw new Refusal(object, 'shared-data')
    checkInOneObject(entries, mentionsAttrs)
    for (const use of uses) checkAtUse(entries, use)
    fields.forEach(({ key, source }, index) => {
      if (isVue2Key(key)) writeEntries(source, byField[index], migration)
    })
    for (const entry of entries) checkFalse(entry, uses[0].target, migration)
  }

  rewrite(): void {
    for (const [object, uses] of this.uses) this.migration.attempt(() => this.flatten(object, uses))
  }
}
