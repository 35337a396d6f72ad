import type { Element } from '../ir.js'
import type { Unit } from '../unit.js'

/** `<p>{{ name }}</p>` is a template habit: in JSX it is an object. */
export function warnOfObjectChild({ tag, children }: Element, unit: Unit): void {
  if (tag.kind !== 'native') return
  for (const child of children) {
    const isShorthand = (one: { type: string; shorthand?: boolean }): boolean => !!one.shorthand
    if (child.kind === 'hole' && child.value.type === 'ObjectExpression' && child.value.properties.some(isShorthand)) {
      unit.warn(child.source, 'object-child')
    }
  }
}
