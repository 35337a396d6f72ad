import { DIRECTIVES } from '@hewn/language'
import type { Attribute, Written } from '../ir/index.js'

const propertyOf = ({ known }: Written): string | undefined => known && DIRECTIVES[known].content

export const isContent = (written: Written): boolean => !!propertyOf(written)

/** `v-html` and `v-text` */
export function lowerContent(written: Written): Attribute[] {
  const { source, value } = written
  const property = propertyOf(written)
  return value && property ? [{ kind: 'content', property, value, source }] : []
}
