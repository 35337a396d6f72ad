// Vue 2 keeps an element's groups apart. Once they are flattened, entries with the same name collide.
import type * as t from '@babel/types'
import { isListenerGroup } from '@hewn/language'
import { isOn } from '@vue/shared'
import { resolve } from '@hewn/compiler-core/syntax/origin'
import { listOf, type Code } from './code.js'
import { isCode, type Entry, type Prop } from './entry.js'
import type { Migration } from './migration.js'
import { codeOf } from './printer.js'
import { Refusal } from './reasons.js'

/** An attribute, and what takes its place. */
export interface Plan {
  readonly source: t.Node
  entries: readonly Entry[]
  /** It is `{...{ on }}`, beside which a later listener replaces an earlier one. */
  readonly replaces: boolean
}

/** Entries that cannot all be flat, and so keep their attributes as they are. */
interface Clash {
  readonly refusal: Refusal
  readonly plans: readonly Plan[]
}

type PlannedProp = readonly [Prop, Plan]

const isListener = ({ group = '' }: Entry): boolean => isListenerGroup(group)

const isStyling = (name: string): boolean => name === 'class' || name === 'style'

function repeatedIn(plans: readonly Plan[]): PlannedProp[][] {
  const byName = new Map<string, PlannedProp[]>()
  for (const plan of plans) {
    for (const entry of plan.entries) {
      if (entry.kind !== 'prop' || entry.group === 'directives') continue
      if (!byName.has(entry.name)) byName.set(entry.name, [])
      byName.get(entry.name)?.push([entry, plan])
    }
  }
  return [...byName.values()].filter((all) => all.length > 1)
}

/** Whether Vue 2 keeps each of these values of one name, as Vue 3 does with a list of them. */
function addUp(all: readonly PlannedProp[]): boolean {
  const props = all.map(([prop]) => prop)
  const [{ name }] = props
  if (!isStyling(name)) return isOn(name) && props.every(isListener) && !all.some(([, plan]) => plan.replaces)
  const asAttributes = props.filter(({ source, rank }) => !rank && source.type === 'JSXAttribute')
  return asAttributes.length <= 1 && props.filter(({ rank }) => rank).length <= 1
}

function clashOfName(all: readonly PlannedProp[]): Clash[] {
  const [, [{ name, source }]] = all
  const plans = all.map(([, plan]) => plan)
  return addUp(all) ? [] : [{ plans, refusal: new Refusal(source, 'two-values', name) }]
}

/** A spread of unknown listeners, beside others that it may replace or be confused with. */
function clashOfUnnamed(plans: readonly Plan[]): Clash[] {
  const listening = plans.filter(({ entries }) => entries.some(isListener))
  const entries = listening.flatMap((plan) => plan.entries.filter(isListener))
  const unnamed = entries.find(({ kind, group }) => kind === 'spread' && group === 'on')
  // A native listener that is named as the others are may meet one of those.
  const hasBothGroups = entries.some(
    (one) => one.kind === 'prop' && one.group === 'nativeOn' && !one.name.startsWith('on:'),
  )
  const mayReplace = listening.length > 1 && listening.some(({ replaces }) => replaces)
  return unnamed && (hasBothGroups || mayReplace)
    ? [{ plans: listening, refusal: new Refusal(unnamed.source, 'unnamed-events') }]
    : []
}

const findClashes = (plans: readonly Plan[]): Clash[] => [
  ...clashOfUnnamed(plans),
  ...repeatedIn(plans).flatMap(clashOfName),
]

/** Vue does not accept nested arrays of listeners. */
function itemOf(prop: Prop, { file, layout }: Migration): Code {
  const { value, name } = prop
  const isList = isOn(name) && value && !isCode(value) && resolve(value, file.tree).type === 'ArrayExpression'
  return isList ? ['...', ...codeOf(prop, layout)] : codeOf(prop, layout)
}

/** The values of one name become a list, in the place of the first. */
function joinRepeated(plans: readonly Plan[], migration: Migration): void {
  for (const all of repeatedIn(plans)) {
    const [[first]] = all
    const ordered = all.map(([prop]) => prop).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0))
    const joined: Prop = { ...first, value: listOf(ordered.map((prop) => itemOf(prop, migration))) }
    for (const [prop, plan] of all)
      plan.entries = plan.entries.flatMap((one) => (one === first ? joined : one === prop ? [] : one))
  }
}

/** On Vue 2, a key of `props` wins over an attribute wherever that stands. */
function putPropsLast(plans: readonly Plan[]): void {
  const has = (wanted: string) => (plan: Plan) => plan.entries.some(({ group }) => group === wanted)
  const last = plans.findLastIndex(has('attrs'))
  const earlier = plans.slice(0, last + 1)
  const entries = earlier.flatMap((plan) => plan.entries)
  const first = entries.findIndex(({ kind, group }) => kind === 'spread' && group === 'props')
  if (first < 0 || first > entries.findLastIndex(({ group }) => group === 'attrs')) return
  const moving = new Set(entries.slice(first).filter(({ group }) => group === 'props'))
  for (const plan of earlier) plan.entries = plan.entries.filter((entry) => !moving.has(entry))
  plans[last].entries = [...plans[last].entries, ...moving]
}

/** Gives the plans that can be carried out, in which no name is left twice. */
export function settle(given: readonly Plan[], migration: Migration): Plan[] {
  const clashes = findClashes(given)
  for (const { refusal } of clashes) migration.leave(refusal)
  const refused = new Set(clashes.flatMap(({ plans }) => plans))
  const plans = given.filter((plan) => !refused.has(plan))
  joinRepeated(plans, migration)
  putPropsLast(plans)
  return plans
}

/** In one object, a later key replaces an earlier one, where attributes would add up. It throws if that could happen. */
export function checkInOneObject(entries: readonly Entry[]): void {
  const plans = [{ source: entries[0]?.source, entries, replaces: false }]
  const [clash] = findClashes(plans)
  if (clash) throw clash.refusal
  const [repeated] = repeatedIn(plans)
  if (repeated) throw new Refusal(repeated[1][0].source, 'same-key', repeated[1][0].name)
}
