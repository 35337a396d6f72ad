// Data objects that are not written in their element. One that is only passed on is made flat where it stands. Any
// other is converted where it is used.
import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import { thisFrameOf } from '@hewn/compiler-core/analyze/holder'
import { vueNameOf } from '@hewn/compiler-core/analyze/vue-api'
import { endsOf } from '@hewn/compiler-core/syntax/flow'
import { isRead } from '@hewn/compiler-core/syntax/names'
import { isCall, isFunction, isLiteral, isSimple, keyName, parametersOf } from '@hewn/compiler-core/syntax/nodes'
import { destructuredKey } from '@hewn/compiler-core/syntax/origin'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { variableOf } from '@hewn/compiler-core/syntax/uses'
import { contains } from '@hewn/compiler-core/syntax/walk'
import { fieldsSeenIn } from '../project/data.js'
import { entriesOf, isObject, possibleValuesOf, type Value } from '../project/values.js'
import { helperCall, item, type Code } from './code.js'
import { checkInOneObject } from './collisions.js'
import { replaceValue } from './edits.js'
import { isCode, type Entry, type Prop } from './entry.js'
import { rewriteFalse } from './false-attribute.js'
import { checkDeclared, entriesOfField, fieldsOf, isVue2Data, isVue2Key } from './groups.js'
import { callsHelper } from './helpers.js'
import type { Migration } from './migration.js'
import { codeOf, piecesOf, writeEntries } from './printer.js'
import { Refusal } from './reasons.js'
import type { Target } from './target.js'

/** What flat props cannot carry, for the element to take another way. */
export interface Extras {
  readonly directives: Prop[]
  /** A list for `withDirectives`. */
  allDirectives?: Code
  slots?: Code
}

/** Where an object is given to an element. */
interface Place {
  /** The element, or the call of `h`. */
  readonly at: t.Node
  readonly target: Target
  /** The element's attribute names in camel case. `laterNames` has those after the spread. */
  readonly names: readonly string[]
  readonly laterNames: readonly string[]
  readonly extras: Extras
}

interface Use extends Place {
  readonly expression: t.Node
  readonly values: readonly Value[]
}

/** These reasons stop a rewrite of the object itself, but not its conversion when the code runs. */
const OUT_OF_REACH = ['shared-data', 'unnamed-key', 'same-key', 'unnamed-events']

/** Gives nothing if the object has to be converted when the code runs. */
export function unlessOutOfReach<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    const isList = error instanceof Refusal && error.reason === 'data-key' && error.details[0] === 'directives'
    if (isList || (error instanceof Refusal && OUT_OF_REACH.includes(error.reason))) return undefined
    throw error
  }
}

/** The `props` or the `attrs` of a function that is written for Vue 3. */
function isVue3Parameter(node: t.Identifier, tree: Tree): boolean {
  const binding = tree.bindingOf(node)
  if (binding?.kind !== 'parameter' || !isFunction(binding.declaration)) return false
  const [, second] = parametersOf(binding.declaration)
  return destructuredKey(binding, tree) === 'attrs' && !!second && tree.isInside(binding.identifier, second)
}

/** A value with no keys, or one that only Vue 3 code passes. */
function isFlat(value: Value): boolean {
  const { node, module } = value
  if (isLiteral(node)) return true
  if (node.type === 'Identifier') return node.name === 'undefined' || isVue3Parameter(node, module.tree)
  if (isCall(node)) return ['toHandlers', 'mergeProps'].includes(vueNameOf(node.callee, module.tree) ?? '')
  if (isObject(value)) return entriesOf(value).every(([key, one]) => key !== undefined || isFlat(one))
  return ['$attrs', '$props'].includes(keyName(node) ?? '')
}

const isExtra = (entry: Entry): entry is Prop =>
  entry.kind === 'prop' && (entry.name === 'v-slots' || entry.group === 'directives')

/** Whether the code means the same in another place. */
function canMove(node: t.Node, to: t.Node, tree: Tree): boolean {
  return !contains(node, (one, parent) => {
    if (one.type === 'ThisExpression') return thisFrameOf(node, tree) !== thisFrameOf(to, tree)
    if (one.type !== 'Identifier' || !isRead(one, parent)) return false
    const binding = tree.bindingOf(one)
    if (binding && tree.isInside(binding.identifier, node)) return false
    return binding !== tree.scopeOf(to).lookup(one.name) || (!!binding && tree.isReassigned(binding))
  })
}

/** It throws if an entry would be read otherwise where the object is spread. */
function checkAtUse(entries: readonly Entry[], { names, laterNames }: Use): void {
  for (const { name, source, group } of entries.filter((one) => one.kind === 'prop')) {
    // Vue 2 keeps one static class.
    if (keyName(source) === 'staticClass' && names.includes('staticClass'))
      throw new Refusal(source, 'two-values', 'staticClass')
    if (group === 'props' && laterNames.includes(camelize(name))) throw new Refusal(source, 'two-values', name)
  }
}

/** Slots that are written at the element would meet a second `v-slots`. */
const hasOwnSlots = ({ at }: Place): boolean =>
  at.type === 'JSXElement' &&
  contains(
    at,
    (node) => node.type === 'JSXAttribute' && /^(slot|scopedSlots|v-?[sS]lots)$/.test(String(node.name.name)),
  )

const describe = (entries: readonly Entry[]): string =>
  JSON.stringify(entries.map((entry) => (entry.kind === 'prop' ? entry.name : entry.code)))

export class DataObjects {
  private readonly uses: Use[] = []
  private readonly byObject = new Map<t.ObjectExpression, Use[]>()
  private readonly lastSteps: (() => void)[] = []

  constructor(private readonly migration: Migration) {}

  /** It throws if the expression may hold an object that is out of sight, unless that `mayBeFlat`. */
  note(expression: t.Node, source: t.Node, place: Place, mayBeFlat = false): void {
    const { migration } = this
    const isConverted = (['flatProps', 'attrsOf', 'rootAttrsOf'] as const).some((helper) =>
      callsHelper(expression, helper, migration.module),
    )
    if (isConverted || migration.flat.has(expression)) return
    const values = possibleValuesOf(migration.at(expression))
    const isData = (one: Value): boolean => isObject(one) && isVue2Data(one.node)
    if (!values.some(isData) && !fieldsSeenIn(migration.at(expression)).some(({ key }) => isVue2Key(key))) {
      if (!mayBeFlat && !values.every(isFlat)) throw new Refusal(source, 'spread')
      return
    }
    const use = { ...place, expression, values }
    this.uses.push(use)
    for (const { node } of values.filter(isObject).filter((one) => one.module === migration.module && isData(one)))
      this.byObject.set(node, [...(this.byObject.get(node) ?? []), use])
  }

  /** For what depends on the extras. */
  afterwards(step: () => void): void {
    this.lastSteps.push(step)
  }

  rewrite(): void {
    const { migration } = this
    const settled = new Set<t.Node>()
    for (const [object, uses] of this.byObject) {
      const isOutOfReach = migration.attempt(() => !unlessOutOfReach(() => this.flatten(object, uses) ?? true))
      if (!isOutOfReach) settled.add(object)
    }
    for (const use of this.uses) {
      const isSettled = (one: Value): boolean =>
        settled.has(one.node) || (isFlat(one) && !fieldsSeenIn(one).some(({ key }) => isVue2Key(key)))
      if (!use.values.every(isSettled)) migration.attempt(() => this.convert(use))
    }
    for (const step of this.lastSteps) step()
  }

  /** It throws if other code, or a type, may count on the object's groups. */
  private checkOnlyPassed(object: t.ObjectExpression, uses: readonly Use[]): void {
    const { tree } = this.migration
    const variable = variableOf(object, tree)
    if (variable?.identifier.typeAnnotation || tree.outermost(object) !== object)
      throw new Refusal(object, 'typed-data')
    const statement = variable && tree.parentOf(variable.declaration)
    const isExported = !!statement && tree.parentOf(statement)?.type === 'ExportNamedDeclaration'
    const places = new Set(uses.map(({ expression }) => expression))
    if (isExported || !endsOf(object, tree).every((end) => places.has(tree.outermost(end))))
      throw new Refusal(object, 'shared-data')
  }

  private flatten(object: t.ObjectExpression, uses: readonly Use[]): void {
    const { migration } = this
    const { tree, layout } = migration
    this.checkOnlyPassed(object, uses)
    const fields = fieldsOf(object)
    const [byField, ...others] = uses.map(({ target }) =>
      fields.map((field) => entriesOfField(field, target, migration)),
    )
    const entries = byField.flat()
    const [use] = uses
    const extras = entries.filter(isExtra)
    const moves = ({ value, name }: Prop): boolean =>
      (!value || isCode(value) || canMove(value, use.at, tree)) && !(name === 'v-slots' && hasOwnSlots(use))
    const canTakeExtras = uses.length === 1 && use.values.length === 1 && extras.every(moves)
    if (others.some((other) => describe(other.flat()) !== describe(entries)) || (extras.length > 0 && !canTakeExtras))
      throw new Refusal(object, 'shared-data')
    checkInOneObject(entries)
    for (const one of uses) checkAtUse(entries, one)

    fields.forEach(({ key, source }, index) => {
      const moved = byField[index].filter(isExtra).flatMap((one) => piecesOf(codeOf(one, layout)))
      const staying = byField[index].filter((one) => !isExtra(one))
      if (isVue2Key(key) || key === 'model') writeEntries(source, staying, migration, moved)
    })
    for (const extra of extras) {
      if (extra.name === 'v-slots') use.extras.slots = codeOf(extra, layout)
      else use.extras.directives.push(extra)
    }
    for (const entry of entries) {
      rewriteFalse(entry, use.target, migration)
      for (const { target } of uses) checkDeclared(entry, target, migration)
    }
  }

  private convert(use: Use): void {
    const { migration } = this
    const { expression, extras } = use
    const fields = fieldsSeenIn(migration.at(expression))
    const has = (key: string): boolean => fields.some((field) => field.key === key)
    const isModel = ({ value }: { value: Value }): boolean => entriesOf(value).some(([key]) => key === 'callback')
    const isOwnDirective = ({ value }: { value: Value }): boolean =>
      contains(value.node, (node) => node.type === 'StringLiteral' && node.value === 'model')
    // The expression is read again for each of these.
    const canRepeat =
      isSimple(expression) || (isCall(expression) && [expression.callee, ...expression.arguments].every(isSimple))
    const unfit = [
      ...['slot', 'is', 'hook'].filter(has),
      ...fields
        .filter((one) => (one.key === 'model' && isModel(one)) || (one.key === 'directives' && isOwnDirective(one)))
        .map(({ key }) => key),
      ...['scopedSlots', 'directives'].filter((key) => has(key) && (!canRepeat || hasOwnSlots(use))),
    ]
    if (unfit.length > 0) throw new Refusal(expression, 'data-key', unfit[0])
    const text = migration.layout.text.slice(expression.start as number, expression.end as number)
    if (has('directives')) extras.allDirectives = helperCall('directivesOf', [text])
    if (has('scopedSlots')) extras.slots = [`${text}?.scopedSlots`]
    replaceValue(expression, helperCall('flatProps', item(expression)), migration)
  }
}
