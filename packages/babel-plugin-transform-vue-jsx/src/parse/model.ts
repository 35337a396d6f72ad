import type * as t from '@babel/types'
import { findSuspension, unwrap } from '../ast.js'
import type { Control, Model } from '../ir.js'
import { nearest } from '@hewn/compiler'
import { parseParts } from './directive.js'
import { attributeName, requireValue, type WrittenDirective } from './written.js'

const MODIFIERS = ['trim', 'number', 'lazy', 'direct']

function controlOf({ tag, site, source }: WrittenDirective, siblings: t.JSXOpeningElement['attributes']): Control {
  const { settings } = site.unit
  if (tag.kind === 'named' && settings.vue === 3 && settings.isCustomElement(tag.name)) return 'text'
  if (tag.kind !== 'native') return 'component'
  if (tag.name === 'select') return 'select'
  if (tag.name === 'textarea') return 'text'
  if (tag.name !== 'input') site.unit.fail(source, 'model-unsupported-element', tag.name)
  // The last attribute that could set the type decides.
  const last = siblings.findLast(
    (one) =>
      one.type === 'JSXSpreadAttribute' ||
      /^(type|attrs|domProps|v-?bind(:type)?|(attrs|domProps)-?type)$/i.test(attributeName(one)),
  )
  if (!last) return 'text'
  const type = last.type === 'JSXAttribute' && last.value?.type === 'StringLiteral' ? last.value.value : undefined
  if (type === 'file') site.unit.fail(source, 'model-file-input')
  return type === undefined ? 'dynamic' : type === 'checkbox' || type === 'radio' ? type : 'text'
}

function targetOf({ site }: WrittenDirective, value: t.Expression): Model['target'] {
  const target = unwrap(value)
  const suspension = findSuspension(site.unit.types, target)
  if (suspension) site.unit.fail(suspension, 'suspended-expression', 'v-model')
  if (target.type === 'MemberExpression') return target
  if (target.type !== 'Identifier' || /^(undefined|NaN|Infinity|arguments|eval)$/.test(target.name)) {
    return site.unit.fail(value, 'model-not-assignable')
  }
  const kind = site.path.scope.getBinding(target.name)?.kind
  return kind === 'const' || kind === 'module' ? site.unit.fail(value, 'model-constant', target.name) : target
}

function toModel(written: WrittenDirective, value: t.Expression, control: Control): Model {
  const { site, source, tag } = written
  const parts = parseParts(written, value, site.unit.settings.vue === 3)
  // A Vue 3 component can define modifiers of its own.
  if (control !== 'component' || site.unit.settings.vue === 2) {
    for (const modifier of parts.modifiers.filter((one) => !MODIFIERS.includes(one))) {
      site.unit.warn(source.name, 'unknown-modifier', modifier, nearest(modifier, MODIFIERS).name)
    }
  }
  if (parts.argument && control !== 'component' && tag.kind !== 'dynamic')
    site.unit.warn(source, 'model-argument', tag.name)
  return {
    kind: 'model',
    target: targetOf(written, parts.value ?? value),
    control,
    argument: control === 'component' ? parts.argument : undefined,
    modifiers: parts.modifiers,
    source,
  }
}

export const parseModel = (written: WrittenDirective, siblings: t.JSXOpeningElement['attributes']): Model =>
  toModel(written, requireValue(written, 'this.name'), controlOf(written, siblings))

/** Vue 3's `v-models={[[a], [b, 'name']]}` */
export function parseModels(written: WrittenDirective): Model[] {
  const { site, tag, source } = written
  const list = unwrap(requireValue(written, '[[this.name]]'))
  if (tag.kind === 'native') site.unit.fail(source, 'model-unsupported-element', tag.name)
  if (list.type !== 'ArrayExpression') return site.unit.fail(list, 'models-not-pairs')
  return list.elements.map((item) =>
    item?.type === 'ArrayExpression'
      ? toModel(written, item, 'component')
      : site.unit.fail(item ?? list, 'models-not-pairs'),
  )
}
