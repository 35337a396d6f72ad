import { camelize } from '@hewn/language'
import type { Directive } from '../ir/index.js'
import { readsVue2 } from '../options.js'
import type { Context } from './context.js'
import { arrayParts, namedParts } from './directive-parts.js'
import type { WrittenDirective } from './written.js'

/** A directive of the user's, or `v-show`. */
export function lowerDirective(written: WrittenDirective, { settings, variable }: Context): Directive {
  const { source, directive, value } = written
  // Its argument may be any value, even an object.
  const parts = readsVue2(settings) ? namedParts(written, value?.node) : arrayParts(written, value?.node, () => true)
  return {
    kind: 'directive',
    name: directive.name,
    variable: variable(camelize(`v-${directive.name}`)),
    ...parts,
    source,
    comments: source.leadingComments,
  }
}
