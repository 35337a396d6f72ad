// The web platform's names, from the packages that keep them. This runs in the build, which ships only the lists.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { hyphenate } from '@vue/shared'
import htmlTags from 'html-tags'

const require = createRequire(import.meta.url)

/** The maps that type the listeners in TSX, so that an event with a type takes modifiers too. */
function typedEvents() {
  const declarations = readFileSync(require.resolve('typescript/lib/lib.dom.d.ts'), 'utf8')
  const maps = declarations.match(/^interface \w*(Element|Handlers)EventMap\b[^}]*/gm)
  return maps.flatMap((map) => map.match(/(?<=")\w+(?=":)/g) ?? [])
}

function specifiedEvents() {
  const reachesElement = ({ target, bubblingPath = [] }) =>
    [target, ...bubblingPath].some((name) => name === 'Node' || name.endsWith('Element'))
  const events = require('@webref/events/events.json').filter(({ targets }) => targets.some(reachesElement))
  // A name with a capital is a legacy one, and on Vue 3 a listener's capital stands for a dash.
  return events.map(({ type }) => type).filter((type) => type === type.toLowerCase())
}

// No standard has `mousewheel`, but browsers fire it.
export const DOM_EVENTS = [...new Set([...typedEvents(), ...specifiedEvents(), 'mousewheel'])].sort()

/** The values of `KeyboardEvent.key`, dashed as Vue compares them. */
export const KEY_NAMES = Object.values(require('ts-key-enum').Key).map(hyphenate)

export const HTML_TAGS = htmlTags

/** The two lists by which `@vue/babel-preset-jsx` tells an element. */
export const VUE2_HTML_TAGS = require('html-tags2')
export const VUE2_SVG_TAGS = require('svg-tags')
