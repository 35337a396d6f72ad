export interface DirectiveName {
  /** Dashed, with no `v-`. Empty when the attribute is only `v-`. */
  name: string
  argument: string | undefined
  modifiers: string[]
}

const DIRECTIVE_PREFIX = /^v(-|(?=[A-Z]))/

/** Where words meet in camel case: `my|Name`, or after an abbreviation, `HTML|Text`. */
const WORD_BREAK = /([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z])/g

const insertDash = (_: string, last?: string, first?: string, lastOfAbbreviation?: string): string =>
  lastOfAbbreviation ? lastOfAbbreviation + '-' : last + '-' + first

export const hyphenate = (name: string): string => name.replace(WORD_BREAK, insertDash).toLowerCase()

export const camelize = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

/** Reads `v-name:argument_modifier` and `vName:argument_modifier`. */
export function splitDirective(attribute: string): DirectiveName | undefined {
  if (!DIRECTIVE_PREFIX.test(attribute)) return undefined
  const [beforeColon, afterColon = ''] = attribute.replace(DIRECTIVE_PREFIX, '').split(':')
  const [name, ...nameModifiers] = beforeColon.split('_')
  const [argument, ...argumentModifiers] = afterColon.split('_')
  return {
    name: hyphenate(name),
    argument: argument || undefined,
    modifiers: nameModifiers.concat(argumentModifiers).filter(Boolean),
  }
}
