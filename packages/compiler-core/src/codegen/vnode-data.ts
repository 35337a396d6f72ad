// Vue 2's data object, which Vue 3 makes too under `vue2Syntax`.
import type * as t from '@babel/types'
import { isListenerGroup } from '@hewn/language'
import type { Entry, Group, Layout, Operand, Part, Setter } from '../plan/data/layout.js'
import { array, call, object, property, spread, string, type Entry as Property } from '../syntax/build.js'
import { pairsOf } from '../syntax/nodes.js'
import { draftAttribute, type Drafting } from './draft.js'
import { joinListeners } from './handler.js'
import { from, type Output } from '../generate/output.js'
import { emitSetter } from '../generate/setter.js'

export function emitLayout<Own>(
  layout: Layout<Own>,
  out: Output,
  emitOwn: (value: Own) => t.Expression,
  drafting?: Drafting,
): t.Expression | undefined {
  const writer = drafting?.writer
  const setterOf = (setter: Setter): t.Expression => {
    const code = emitSetter(setter, out)
    return writer?.closure(code) ?? code
  }

  /** `field` is the key of the root that it stands under. */
  function emitCode(node: t.Expression, field: string): t.Expression {
    if (!drafting) return node
    return isListenerGroup(field) ? drafting.writer.listener(node) : draftAttribute(field, node, drafting, out)
  }

  function emitOperand(operand: Operand<Own>, field: string): t.Expression {
    switch (operand.kind) {
      case 'code':
        return emitCode(operand.node, field)
      case 'setter':
        return setterOf(operand.setter)
      case 'model':
        return object([
          property('value', emitCode(operand.setter.model.target, field)),
          property('callback', setterOf(operand.setter)),
        ])
      case 'own':
        return emitOwn(operand.value)
    }
  }

  function emitEntry({ values, isList }: Entry<Own>, field: string): t.Expression {
    const emitted = values.map((value) => emitOperand(value, field))
    if (emitted.length > 1 && isListenerGroup(field)) return joinListeners(emitted)
    return emitted.length > 1 || isList ? array(emitted) : emitted[0]
  }

  function emitGroup(group: Group<Own>, field: string): Property[] {
    return [...group].flatMap(([key, entry]): Property | Property[] => {
      const value = emitEntry(entry, field)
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
              ? property(name, object(emitGroup(field, name)))
              : from(property(name, emitEntry(field, name)), field.origin),
          ),
        )
      case 'field':
        return from(object([property(part.name, emitOperand(part.value, part.name))]), part.origin)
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
