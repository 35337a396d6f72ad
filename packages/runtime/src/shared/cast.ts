export interface ModelModifiers {
  trim?: boolean
  number?: boolean
  lazy?: boolean
  direct?: boolean
}

/** Vue 2's `vm._n`: a number if the value parses as one, else the value itself. */
export function toNumber(value: unknown): unknown {
  const number = parseFloat(value as string)
  return isNaN(number) ? value : number
}

/** Applies `trim` and `number` to what was entered. */
export function castWith(convert: typeof toNumber, value: unknown, modifiers: ModelModifiers): unknown {
  if (modifiers.trim && typeof value === 'string') value = value.trim()
  return modifiers.number ? convert(value) : value
}

export const castModel = (value: unknown, modifiers: ModelModifiers): unknown => castWith(toNumber, value, modifiers)
