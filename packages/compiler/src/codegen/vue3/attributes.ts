import type * as t from '@babel/types'
import type { AttributesPlan, Prop, PropsPart, PropValue } from '../../plan/vue3/decisions.js'
import {
  array,
  binary,
  boolean,
  call,
  clone,
  flags,
  object,
  property,
  spread,
  string,
  type Entry,
} from '../../syntax/build.js'
import { from, type Output } from '../output.js'
import { emitDirective } from './directive.js'
import { emitHandler } from './listener.js'
import { emitAssigner, emitModel } from './model.js'

function emitValue(value: PropValue, out: Output): t.Expression {
  switch (value.kind) {
    case 'code':
      return value.node
    case 'class':
    case 'style':
      return call(out.vue3Runtime(`${value.kind}Of`), value.node)
    case 'display':
      return call(out.vue3('toDisplayString'), value.node)
    case 'key':
      return string(value.place)
    case 'handler':
      return emitHandler(value, out)
    case 'setter':
      return emitAssigner(value.model, out)
    case 'direct-input':
      return call(out.vue3Runtime('directInput'), emitAssigner(value.model, out), flags(value.model.modifiers))
    case 'modifiers':
      return flags(value.model.modifiers)
  }
}

function emitKey(key: Prop['key']): string | t.Expression {
  if (typeof key === 'string') return key
  if (key.prefix) return binary(string(key.prefix), '+', clone(key.argument))
  return key.suffix ? binary(clone(key.argument), '+', string(key.suffix)) : key.argument
}

function emitProp({ key, values, origin }: Prop, out: Output): Entry {
  const emitted = values.map((value) => emitValue(value, out))
  const entry = property(emitKey(key), emitted.length === 1 ? emitted[0] : array(emitted))
  return origin ? from(entry, origin) : entry
}

function emitPart(part: PropsPart, out: Output): Entry[] | t.Expression {
  switch (part.kind) {
    case 'literal':
      return [...part.props.values()].map((prop) => emitProp(prop, out))
    case 'spread':
      return from(part.node, part.origin)
    case 'handlers':
      return call(out.vue3('toHandlers'), part.node, part.keepsCase ? boolean(true) : undefined)
  }
}

export function emitProps({ parts, isMerged }: AttributesPlan, out: Output): t.Expression | undefined {
  if (parts.length === 0) return undefined
  const emitted = parts.map((part) => emitPart(part, out))
  if (!isMerged) return object(emitted.flatMap((part) => (Array.isArray(part) ? part : spread(part))))
  return {
    ...call(out.vue3('mergeProps')),
    arguments: emitted.map((part) => (Array.isArray(part) ? object(part) : part)),
  }
}

export function withDirectives(vnode: t.Expression, { directives }: AttributesPlan, out: Output): t.Expression {
  if (directives.length === 0) return vnode
  const entries = directives.map((one) => (one.kind === 'own' ? emitDirective(one, out) : emitModel(one.model, out)))
  return call(out.vue3('withDirectives'), vnode, array(entries))
}
