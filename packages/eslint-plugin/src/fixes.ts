// The fix for each of the compiler's diagnostics that has only one.
import type * as t from '@babel/types'
import { typoDistance } from '@hewn/compiler-core/check/listener'
import type { Details, Diagnostic } from '@hewn/compiler-core/diagnostics'
import { nearest } from '@hewn/compiler-core/nearest'
import { attributeName } from '@hewn/compiler-core/syntax/jsx'
import type { Rule } from 'eslint'
import type { CompiledScript } from './compiled.js'
import { rangeOf } from './report.js'

interface Place extends Pick<CompiledScript, 'text' | 'tree'> {
  readonly node: t.Node
}

type Fixes = { [Code in Diagnostic['code']]?: (place: Place, ...details: Details<Code>) => Rule.Fix | undefined }

/** For an attribute, or the name of one. Where the element has the new name already, only the user can choose. */
function rename({ node, tree }: Place, respell: (name: string) => string): Rule.Fix | undefined {
  const attribute = node.type === 'JSXAttribute' ? node : tree.parentOf(node)
  if (attribute?.type !== 'JSXAttribute') return undefined
  const name = respell(attributeName(attribute))
  const { attributes } = tree.parentOf(attribute) as t.JSXOpeningElement
  const isTaken = attributes.some((one) => one.type === 'JSXAttribute' && attributeName(one) === name)
  return isTaken ? undefined : { range: rangeOf(attribute.name), text: name }
}

/** The message names the nearest modifier however far it is. */
function fixModifier(place: Place, written: string, known: string): Rule.Fix | undefined {
  if (nearest(written, [known]).distance > typoDistance(known)) return undefined
  return rename(place, (name) => name.replace(/(?<=[_:])[^_:]+/g, (word) => (word === written ? known : word)))
}

/** `{{ name }}`, unless a comment would be lost. */
function fixObjectChild({ node, text }: Place): Rule.Fix | undefined {
  const range = rangeOf(node)
  const name = /^\{\s*\{\s*([\p{ID_Continue}$]+)\s*\}\s*\}$/u.exec(text.slice(...range))?.[1]
  return name ? { range, text: `{${name}}` } : undefined
}

/** A `key` would be lost. */
function fixBareTemplate({ node, tree, text }: Place): Rule.Fix | undefined {
  const element = tree.parentOf(node) as t.JSXElement
  const { openingElement, closingElement } = element
  if (!closingElement || openingElement.attributes.length > 0) return undefined
  return { range: rangeOf(element), text: `<>${text.slice(rangeOf(openingElement)[1], rangeOf(closingElement)[0])}</>` }
}

const FIXES: Fixes = {
  'misspelt-directive': (place, _written, fix) => rename(place, () => fix),
  'react-attribute': (place, _written, fix) => rename(place, () => fix),
  'unknown-event': (place, _written, _event, fix) => rename(place, () => fix),
  'native-on-element': (place, _written, fix) => rename(place, () => fix),
  'model-argument': (place) => rename(place, (name) => name.replace(/:[^_]*/, '')),
  'unknown-modifier': fixModifier,
  'object-child': fixObjectChild,
  'bare-template': fixBareTemplate,
}

export function fixOf({ code, node, details = [] }: Diagnostic, { text, tree }: CompiledScript): Rule.Fix | undefined {
  const fix = FIXES[code] as ((place: Place, ...details: unknown[]) => Rule.Fix | undefined) | undefined
  return fix?.({ node, text, tree }, ...details)
}
