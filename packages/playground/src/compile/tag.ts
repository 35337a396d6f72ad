import type { Range } from '../problem.js'

export interface TagMistake {
  message: string
  range: Range
}

/** The tag at this offset, up to the end of its name. */
export function startOfTag(source: string, from: number): { text: string; name: string; range: Range } {
  const pattern = /<\/?\s*([\p{ID_Continue}$.:-]*)/uy
  pattern.lastIndex = from
  const [text, name] = pattern.exec(source) ?? ['', '']
  return { text, name, range: [from, from + text.length] }
}
