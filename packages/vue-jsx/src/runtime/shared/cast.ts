export interface ModelModifiers {
  trim?: boolean
  number?: boolean
  lazy?: boolean
  direct?: boolean
}

/** Applies `trim` and `number` to what was entered. */
export function castModel(value: unknown, modifiers: ModelModifiers): unknown {
  if (modifiers.trim && typeof value === 'string') value = value.trim()
  if (!modifiers.number) return value
  const number = parseFloat(value as string)
  return isNaN(number) ? value : number
}
