import type * as t from '@babel/types'
import { camelize, isDomEvent, splitDirective, type DirectiveName } from '@hewn/vue-jsx/names'
import { boolean } from '../emit/nodes.js'
import type { Attribute, Tag } from '../ir.js'
import type { Site } from '../unit.js'
import { parseBind } from './bind.js'
import { parseDirective } from './directive.js'
import { parseCondition, parseMemo, type Flow } from './flow.js'
import { parseModifiedListener, parseOn } from './listener.js'
import { parseModel, parseModels } from './model.js'
import { parseSlots } from './slots.js'
import { read, refuseSuffixes, requireValue, type Written, type WrittenDirective } from './written.js'

/** On Vue 3, `v-on-click` and `v-model-open` spell an argument, unless a directive has that name. */
function withDashedArgument(directive: DirectiveName, { name, site }: Written): DirectiveName {
  const match = site.unit.settings.vue === 3 && !directive.argument && /^v-(on|model)-([^_]+)/.exec(name)
  if (!match || site.path.scope.getBinding(camelize(`v-${directive.name}`))) return directive
  if (site.unit.settings.vue2Syntax && match[1] === 'on' && !isDomEvent(match[2])) return directive
  return { ...directive, name: match[1], argument: match[2] }
}

function parseKnown(written: WrittenDirective, opening: t.JSXOpeningElement, flow: Flow): Attribute | Attribute[] {
  const { site, source, value } = written
  const { settings } = site.unit
  const { name } = written.directive
  switch (name) {
    case 'if':
    case 'else-if':
    case 'else':
      parseCondition(written, flow)
      return []
    case 'once':
    case 'memo':
      parseMemo(written, flow)
      return []
    case 'html':
    case 'text':
      refuseSuffixes(written)
      return { kind: name, value: value ?? requireValue(written, 'this.content'), source }
    case 'slots':
      return parseSlots(written)
    case 'bind':
      return parseBind(written)
    case 'for':
      return site.unit.fail(source, 'unsupported-v-for')
    case 'slot':
      return site.unit.fail(source, 'unsupported-v-slot')
  }
  if (name === 'on' && settings.vOn) return parseOn(written)
  if (name === 'model' && settings.vModel) return parseModel(written, opening.attributes)
  if (name === 'models' && settings.vue === 3) return parseModels(written)
  return parseDirective(written)
}

/** Parses an element's attributes. The directives that are about the element as a whole go to `flow`. */
export function parseAttributes(opening: t.JSXOpeningElement, tag: Tag, site: Site, flow: Flow): Attribute[] {
  const attributes: Attribute[] = []
  for (const source of opening.attributes) {
    const comments = source.leadingComments
    if (source.type === 'JSXSpreadAttribute') {
      attributes.push({ kind: 'spread', value: source.argument, source, comments })
      continue
    }
    const written = read(source, tag, site)
    const directive = splitDirective(written.name)
    if (directive) {
      attributes.push(
        ...[parseKnown({ ...written, directive: withDashedArgument(directive, written) }, opening, flow)].flat(),
      )
    } else {
      const { name, value = boolean(true), bound } = written
      attributes.push(parseModifiedListener(written) ?? { kind: 'plain', name, value, bound, source, comments })
    }
  }
  return attributes
}
