import { isListenerGroup } from '@hewn/language'
import type { Located } from '../../ir/index.js'
import { dictionary, entry, from, list, spread } from '../../plan/build.js'
import { joinListeners } from '../../plan/common.js'
import type { Dictionary, Entry, Plan, Spread } from '../../plan/tree.js'
import { isConstant, isSimple, pairsOf } from '../../syntax/nodes.js'

/** The values of one key. Several make a list. */
interface Field {
  readonly origin: Located
  readonly values: Plan[]
}

/** Fields by key, with the objects that are spread between them under a symbol. */
type Group = Map<string | symbol, Field>

/** Groups in which the later of two values wins, where the others join them. */
const LAST_WINS = ['attrs', 'props', 'domProps']

const isDroppable = ({ values }: Field): boolean =>
  values.every((value) => value.kind === 'expression' && (isSimple(value.node) || isConstant(value.node)))

function canJoin(name: string, earlier: Group, later: Group): boolean {
  const lastWins = LAST_WINS.includes(name)
  const hasSpread = [...earlier.keys(), ...later.keys()].some((key) => typeof key === 'symbol')
  if (hasSpread && !lastWins) return false
  return [...earlier].every(([key, field]) => !later.has(key) || (lastWins && isDroppable(field)))
}

function planField({ values }: Field, name: string): Plan {
  if (values.length > 1 && isListenerGroup(name)) return joinListeners(values)
  return values.length > 1 || name === 'directives' ? list(values) : values[0]
}

const planGroup = (group: Group, name: string): Dictionary =>
  dictionary(
    [...group].map(([key, field]): Entry | Spread => {
      const value = planField(field, name)
      if (typeof key === 'string') return from(entry(key, value), field.origin)
      const isInlined = value.kind === 'expression' && !field.origin.comments && !!pairsOf(value.node)
      return from(spread(value, isInlined), field.origin)
    }),
  )

/** The attributes between two spreads, which make one object literal. */
export class Segment {
  private readonly fields = new Map<string, Field | Group>()

  private group(name: string): Group {
    const known = this.fields.get(name)
    if (known instanceof Map) return known
    const group: Group = new Map()
    this.fields.set(name, group)
    return group
  }

  /** Sets a key, of the root if `group` is empty. */
  set(group: string, key: string, value: Plan, origin: Located): void {
    const target = (group ? this.group(group) : this.fields) as Group
    target.set(key, { origin, values: [value] })
  }

  listen(group: string, event: string, handler: Plan, origin: Located): void {
    const earlier = this.group(group).get(event)
    if (earlier) earlier.values.push(handler)
    else this.set(group, event, handler, origin)
  }

  addDirective(directive: Plan, origin: Located): void {
    const earlier = this.fields.get('directives') as Field | undefined
    if (earlier) earlier.values.push(directive)
    else this.fields.set('directives', { origin, values: [directive] })
  }

  /** Spreads an object into a group, so that its keys replace those before it. */
  spreadInto(group: string, value: Plan, origin: Located): void {
    this.group(group).set(Symbol(), { origin, values: [value] })
  }

  plan(): Dictionary {
    return dictionary(
      [...this.fields].map(([name, field]) =>
        field instanceof Map
          ? entry(name, planGroup(field, name))
          : from(entry(name, planField(field, name)), field.origin),
      ),
    )
  }

  /** Takes in the next segment, if the result is sure to be what `mergeProps` would make of the two. */
  absorb(next: Segment): boolean {
    for (const [name, later] of next.fields) {
      const earlier = this.fields.get(name)
      if (!earlier || name === 'class') continue
      if (!(earlier instanceof Map && later instanceof Map && canJoin(name, earlier, later))) return false
    }
    for (const [name, later] of next.fields) {
      const earlier = this.fields.get(name)
      if (!earlier) this.fields.set(name, later)
      else if (earlier instanceof Map) {
        for (const [key, field] of later as Group) {
          earlier.delete(key)
          earlier.set(key, field)
        }
      } else earlier.values.push(...(later as Field).values)
    }
    return true
  }
}
