import type * as t from '@babel/types'
import { isOn } from '@vue/shared'
import type { AttributesPlan, ComputedKey, Prop, PropsPart, PropValue } from '../../plan/vue3/decisions.js'
import {
  array,
  binary,
  boolean,
  call,
  flags,
  object,
  property,
  spread,
  string,
  type Entry,
} from '../../syntax/build.js'
import { draftAttribute, type Drafting, type DraftWriter } from '../draft.js'
import { joinListeners } from '../handler.js'
import { from, type Output } from '../../generate/output.js'
import { emitDirective, emitModifiers } from './directive.js'
import { copyProps, modelProps, respell } from '../../generate/inline.js'
import { emitHandler } from './listener.js'
import { emitAssigner, emitModel } from './model.js'

export function emitValue(value: PropValue, out: Output): t.Expression {
  switch (value.kind) {
    case 'code':
      return value.node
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
      return emitModifiers(value.model, out) as t.Expression
    case 'model-props':
      return call(modelProps(out), value.model.target, value.model.argument, emitAssigner(value.model, out))
  }
}

function emitKey(key: string | ComputedKey, out: Output): string | t.Expression {
  if (typeof key === 'string') return key
  if (key.prefix) return binary(string(key.prefix), '+', out.copy(key.argument))
  return key.suffix ? binary(out.copy(key.argument), '+', string(key.suffix)) : key.argument
}

function emitDrafted(key: string, value: PropValue, drafting: Drafting, out: Output): t.Expression {
  const { writer } = drafting
  const code = emitValue(value, out)
  if (value.kind === 'modifiers') return code
  const isGuarded = value.kind === 'handler' && value.modifiers.guards.length + value.modifiers.keys.length > 0
  if (isGuarded) return writer.closure(code)
  return isOn(key) ? writer.listener(code) : draftAttribute(key, code, drafting, out)
}

function emitProp({ key, values, origin }: Prop, out: Output, drafting: Drafting | undefined): Entry {
  const emitted = values.map((value) =>
    drafting ? emitDrafted(key as string, value, drafting, out) : emitValue(value, out),
  )
  const join = typeof key === 'string' && isOn(key) ? joinListeners : array
  const value = emitted.length === 1 ? emitted[0] : join(emitted)
  const entry = key === undefined ? spread(value) : property(emitKey(key, out), value)
  return origin ? from(entry, origin) : entry
}

function emitPart(part: PropsPart, out: Output, drafting: Drafting | undefined): Entry[] | t.Expression {
  switch (part.kind) {
    case 'literal':
      return [...part.props.values()].map((prop) => emitProp(prop, out, drafting))
    case 'spread':
      return from(part.node, part.origin)
    case 'computed':
      return emitValue(part.value, out)
    case 'handlers':
      return call(out.vue3('toHandlers'), part.node, part.keepsCase ? boolean(true) : undefined)
  }
}

export function emitProps(
  { parts, joining, respelt }: AttributesPlan,
  out: Output,
  drafting?: Drafting,
): t.Expression | undefined {
  if (parts.length === 0) return undefined
  const respellAll = (props: t.Expression): t.Expression =>
    respelt.reduce((inner, [written, key]) => call(respell(out), inner, string(written), string(key)), props)
  const emitted = parts
    .map((part) => emitPart(part, out, drafting))
    .map((part) => (Array.isArray(part) ? part : respellAll(part)))
  if (joining === 'literal') return object(emitted.flatMap((part) => (Array.isArray(part) ? part : spread(part))))
  const objects = emitted.map((part) => (Array.isArray(part) ? object(part) : part))
  if (joining === 'merged') return { ...call(out.vue3('mergeProps')), arguments: objects }
  return call(copyProps(out), objects.at(-1), objects.length > 1 ? objects[0] : undefined)
}

export function withDirectives(
  vnode: t.Expression,
  { directives }: AttributesPlan,
  out: Output,
  writer?: DraftWriter,
): t.Expression {
  if (directives.length === 0) return vnode
  const entries = directives.map((one) =>
    one.kind === 'own' ? emitDirective(one, out, writer) : emitModel(one.model, out),
  )
  return call(out.vue3('withDirectives'), vnode, array(entries))
}
