// Vue 2's data object, which Vue 3 makes too under `vue2Syntax`.
import type * as t from '@babel/types'
import type { Entry, Group, Layout, Operand, Part } from '../plan/data/layout.js'
import { array, call, object, property, spread, string, type Entry as Property } from '../syntax/build.js'
import { pairsOf } from '../syntax/nodes.js'
import { from, type Output } from './output.js'
import { emitSetter } from './setter.js'

export function emitLayout<Own>(
  layout: Layout<Own>,
  out: Output,
  emitOwn: (value: Own) => t.Expression,
): t.Expression | undefined {
  function emitOperand(operand: Operand<Own>): t.Expression {
    switch (operand.kind) {
      case 'code':
        return operand.node
      case 'setter':
        return emitSetter(operand.setter, out)
      case 'model':
        return object([
          property('value', operand.setter.model.target),
          property('callback', emitSetter(operand.setter, out)),
        ])
      case 'own':
        return emitOwn(operand.value)
    }
  }

  const emitEntry = ({ values, isList }: Entry<Own>): t.Expression =>
    values.length > 1 || isList ? array(values.map(emitOperand)) : emitOperand(values[0])

  function emitGroup(group: Group<Own>): Property[] {
    return [...group].flatMap(([key, entry]): Property | Property[] => {
      const value = emitEntry(entry)
      if (typeof key === 'string') return from(property(key, value), entry.origin)
      const pairs = entry.origin.comments ? undefined : pairsOf(value)
      return pairs?.map(({ source }) => source as t.ObjectProperty) ?? from(spread(value), entry.origin)
    })
  }

  function emitPart(part: Part<Own>): t.Expression {
    switch (part.kind) {
      case 'literal':
        return object(
          [...part.fields].map(([name, field]) =>
            field instanceof Map
              ? property(name, object(emitGroup(field)))
              : from(property(name, emitEntry(field)), field.origin),
          ),
        )
      case 'field':
        return from(object([property(part.name, emitOperand(part.value))]), part.origin)
      case 'spread':
        return from(part.node, part.origin)
      case 'unsorted':
        return call(out.runtime('sortProps'), from(object([property(part.name, part.node)]), part.origin))
      case 'flat-spread': {
        const [tag, type] = [part.tag, part.type].map((text) => (text ? string(text) : undefined))
        return from(call(out.runtime('sortProps'), part.node, tag, type), part.origin)
      }
    }
  }

  if (layout.length === 0) return undefined
  const parts = layout.map(emitPart)
  return layout.length === 1 && layout[0].kind === 'literal' ? parts[0] : call(out.runtime('mergeProps'), array(parts))
}
