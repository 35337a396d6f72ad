import { helper } from '../../plan/helpers.js'
import type { Helper } from '../../plan/tree.js'
import type * as Inline from './generate-inline.js'

/** A helper that is written into the file. */
export const inline = (name: keyof typeof Inline): Helper => helper('inline', name)
