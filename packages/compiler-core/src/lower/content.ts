import type { Attribute } from '../ir/index.js'
import type { WrittenDirective } from './written.js'

/** `v-html` and `v-text` */
export function lowerContent({ source, known, value }: WrittenDirective): Attribute[] {
  return value ? [{ kind: known === 'html' ? 'html' : 'text', value, source }] : []
}
