export interface DirectiveName {
  /** Dashed, with no `v-`. Empty when the attribute is only `v-`. */
  name: string
  argument: string | undefined
  modifiers: string[]
}

export const hyphenate = (name: string): string =>
  name.replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$1$3-$2').toLowerCase()

export const camelize = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

/** Reads `v-name:argument_modifier` and `vName:argument_modifier`. */
export function splitDirective(attribute: string): DirectiveName | undefined {
  if (!/^v[-A-Z]/.test(attribute)) return undefined
  const halves = attribute.replace(/^v-?/, '').split(':')
  const head = halves[0].split('_')
  const tail = halves.length > 1 ? halves[1].split('_') : []
  return {
    name: hyphenate(head[0]),
    argument: tail[0] || undefined,
    modifiers: head.slice(1).concat(tail.slice(1)).filter(Boolean),
  }
}
