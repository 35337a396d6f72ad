import type * as t from '@babel/types'
import { isConstant } from '../../analyze/constant.js'
import { isSimple, pairsOf } from '../../ast.js'
import { array, from, object, property, spread, type Member } from '../../emit/nodes.js'
import type { Located } from '../../ir.js'

interface Entry {
  readonly origin: Located
  /** Several values make a list. */
  values: t.Expression[]
}

/** Entries by key, with the objects that are spread between them under a symbol. */
type Group = Map<string | symbol, Entry>

const toValue = ({ values }: Entry): t.Expression => (values.length === 1 ? values[0] : array(values))

const toMembers = (group: Group): Member[] =>
  [...group].flatMap(([key, entry]): Member | Member[] => {
    if (typeof key === 'string') return from(property(key, toValue(entry)), entry.origin)
    const pairs = entry.origin.comments ? undefined : pairsOf(toValue(entry))
    return pairs?.map(([, , source]) => source) ?? from(spread(toValue(entry)), entry.origin)
  })

const isDroppable = ({ values }: Entry): boolean => values.every((value) => isSimple(value) || isConstant(value))

/** The attributes between two spreads, which make one object literal. */
export class Segment {
  private readonly fields = new Map<string, Entry | Group>()

  private group(name: string): Group {
    const known = this.fields.get(name)
    if (known instanceof Map) return known
    const group: Group = new Map()
    this.fields.set(name, group)
    return group
  }

  /** Sets a key, of the root if `group` is empty. Returns whether that replaced a value. */
  set(group: string, key: string, value: t.Expression, origin: Located): boolean {
    const target = (group ? this.group(group) : this.fields) as Group
    const replaces = target.has(key)
    target.set(key, { origin, values: [value] })
    return replaces
  }

  listen(group: string, event: string, handler: t.Expression, origin: Located): void {
    const earlier = this.group(group).get(event)
    if (earlier) earlier.values.push(handler)
    else this.set(group, event, handler, origin)
  }

  addDirective(directive: t.Expression, origin: Located): void {
    const earlier = this.fields.get('directives') as Entry | undefined
    if (earlier) (earlier.values[0] as t.ArrayExpression).elements.push(directive)
    else this.set('', 'directives', array([directive]), origin)
  }

  /** Spreads an object into a group, so that its keys replace those before it. */
  spreadInto(group: string, value: t.Expression, origin: Located): void {
    this.group(group).set(Symbol(), { origin, values: [value] })
  }

  /** Takes in the next segment, if the result is sure to be what `mergeProps` would make of the two. */
  absorb(next: Segment): boolean {
    for (const [name, later] of next.fields) {
      const earlier = this.fields.get(name)
      if (!earlier || name === 'class') continue
      if (!(earlier instanceof Map && later instanceof Map)) return false
      const lastWins = /^(attrs|props|domProps)$/.test(name)
      const clashes = ([key, entry]: [string | symbol, Entry]): boolean =>
        later.has(key) && !(lastWins && isDroppable(entry))
      const hasSpread = [...earlier.keys(), ...later.keys()].some((key) => typeof key === 'symbol')
      if ((hasSpread && !lastWins) || [...earlier].some(clashes)) return false
    }
    for (const [name, later] of next.fields) {
      const earlier = this.fields.get(name)
      if (!earlier) this.fields.set(name, later)
      else if (earlier instanceof Map) {
        for (const [key, entry] of later as Group) {
          earlier.delete(key)
          earlier.set(key, entry)
        }
      } else earlier.values.push(...(later as Entry).values)
    }
    return true
  }

  toExpression(): t.ObjectExpression {
    return object(
      [...this.fields].map(([name, field]) =>
        field instanceof Map
          ? property(name, object(toMembers(field)))
          : from(property(name, toValue(field)), field.origin),
      ),
    )
  }
}
