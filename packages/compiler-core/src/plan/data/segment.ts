import type { Located } from '../../ir/index.js'
import { isConstant, isSimple } from '../../syntax/nodes.js'
import type { Entry, Group, Operand } from './layout.js'

/** Groups in which the later of two values wins, where the others join them. */
const LAST_WINS = ['attrs', 'props', 'domProps']

const isDroppable = <Own>({ values }: Entry<Own>): boolean =>
  values.every((value) => value.kind === 'code' && (isSimple(value.node) || isConstant(value.node)))

function canJoin<Own>(name: string, earlier: Group<Own>, later: Group<Own>): boolean {
  const lastWins = LAST_WINS.includes(name)
  const hasSpread = [...earlier.keys(), ...later.keys()].some((key) => typeof key === 'symbol')
  if (hasSpread && !lastWins) return false
  return [...earlier].every(([key, entry]) => !later.has(key) || (lastWins && isDroppable(entry)))
}

/** The attributes between two spreads, which make one object literal. */
export class Segment<Own> {
  readonly kind = 'literal'
  readonly fields = new Map<string, Entry<Own> | Group<Own>>()

  private group(name: string): Group<Own> {
    const known = this.fields.get(name)
    if (known instanceof Map) return known
    const group: Group<Own> = new Map()
    this.fields.set(name, group)
    return group
  }

  /** Sets a key, of the root if `group` is empty. */
  set(group: string, key: string, value: Operand<Own>, origin: Located): void {
    const target = (group ? this.group(group) : this.fields) as Group<Own>
    target.set(key, { origin, values: [value] })
  }

  listen(group: string, event: string, handler: Operand<Own>, origin: Located): void {
    const earlier = this.group(group).get(event)
    if (earlier) earlier.values.push(handler)
    else this.set(group, event, handler, origin)
  }

  addDirective(directive: Operand<Own>, origin: Located): void {
    const earlier = this.fields.get('directives') as Entry<Own> | undefined
    if (earlier) earlier.values.push(directive)
    else this.fields.set('directives', { origin, values: [directive], isList: true })
  }

  /** Spreads an object into a group, so that its keys replace those before it. */
  spreadInto(group: string, value: Operand<Own>, origin: Located): void {
    this.group(group).set(Symbol(), { origin, values: [value] })
  }

  /** Takes in the next segment, if the result is sure to be what `mergeProps` would make of the two. */
  absorb(next: Segment<Own>): boolean {
    for (const [name, later] of next.fields) {
      const earlier = this.fields.get(name)
      if (!earlier || name === 'class') continue
      if (!(earlier instanceof Map && later instanceof Map && canJoin(name, earlier, later))) return false
    }
    for (const [name, later] of next.fields) {
      const earlier = this.fields.get(name)
      if (!earlier) this.fields.set(name, later)
      else if (earlier instanceof Map) {
        for (const [key, entry] of later as Group<Own>) {
          earlier.delete(key)
          earlier.set(key, entry)
        }
      } else earlier.values.push(...(later as Entry<Own>).values)
    }
    return true
  }
}
