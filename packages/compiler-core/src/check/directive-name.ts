// A custom directive whose name is a slip for a built-in one, such as `v-modle`.
import { camelize, DIRECTIVES, hyphenate, isKnownDirective } from '@hewn/language'
import { distance } from 'fastest-levenshtein'
import type { Element } from '../ir/index.js'
import { isControl } from '../ir/queries.js'
import { readsVue3, type Settings } from '../options.js'
import { isCall, keyName, methodName, unwrap } from '../syntax/nodes.js'
import type { Tree } from '../syntax/tree.js'
import { contains } from '../syntax/walk.js'
import type { Rule } from './rule.js'

const BUILT_IN = ['show', ...Object.entries(DIRECTIVES).flatMap(([name, form]) => (form.isTemplateOnly ? [] : name))]

/** Slips that are words too, and so may well name a directive. */
const WORDS = new Set('bid bin emo ext how lots mem mode modes one sow tex'.split(' '))

/** A slip in a shorter name gives just another short name, unless a letter is doubled. */
const MIN_LENGTH = 4

/** The name with a letter doubled, two swapped or one dropped. Another letter makes words: `v-test`, `v-demo`. */
function slipsOf(name: string): string[] {
  return [...name].flatMap((letter, index) => {
    const [before, after] = [name.slice(0, index), name.slice(index + 1)]
    const doubled = before + letter + letter + after
    const swapped = before + after.slice(0, 1) + letter + after.slice(1)
    return name.length < MIN_LENGTH ? [doubled] : [doubled, swapped, before + after]
  })
}

const MEANT_BY_SLIP = new Map(BUILT_IN.flatMap((name) => slipsOf(name).map((slip) => [slip, name])))

function meantBy(name: string, element: Element, settings: Settings): string | undefined {
  if (BUILT_IN.includes(name) || isKnownDirective(name)) return undefined
  // On a form control any one wrong letter is a slip, but for `v-modal`, which may make a button open a dialog.
  if (isControl(element) && name !== 'modal' && distance(name, 'model') === 1) return 'model'
  const meant = WORDS.has(name) ? undefined : MEANT_BY_SLIP.get(name)
  return meant === 'models' && !readsVue3(settings) ? undefined : meant
}

/** Whether the file has `directives: { name }` or `app.directive('name', …)`. */
function isRegistered(name: string, { program }: Tree): boolean {
  return contains(program, (node) => {
    if (isCall(node) && methodName(node) === 'directive') {
      const [first] = node.arguments
      return first?.type === 'StringLiteral' && hyphenate(first.value) === name
    }
    const all = node.type === 'ObjectProperty' && keyName(node) === 'directives' ? unwrap(node.value) : undefined
    return all?.type === 'ObjectExpression' && all.properties.some((one) => hyphenate(keyName(one) ?? '') === name)
  })
}

export const checkDirectiveNames: Rule = (element, { settings, tree, around, report }) => {
  for (const { source, name, directive } of element.written) {
    const meant = directive && meantBy(directive.name, element, settings)
    if (!meant || around.scope.lookup(camelize(`v-${directive.name}`)) || isRegistered(directive.name, tree)) continue
    const spelt = name.startsWith('v-') ? `v-${meant}` : camelize(`v-${meant}`)
    report(source.name, 'misspelt-directive', name, name.replace(/^[^:_]+/, spelt))
  }
}
