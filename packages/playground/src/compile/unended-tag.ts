// A tag with no `>` takes the next lines for its attributes. It is found by trying the ends that could be missing.
import type * as t from '@babel/types'
import { walk } from '@hewn/compiler-core/syntax/walk'
import { parseTsx } from './parse.js'
import { startOfTag, type TagMistake } from './tag.js'

const ENDS = ['>', '/>']
const TAGS = ['JSXOpeningElement', 'JSXClosingElement', 'JSXOpeningFragment', 'JSXClosingFragment']

/** Each try parses the whole source. */
const MAX_LINES = 5

/** The offset of the error, and the ends of the lines above it, each without the space before it. */
function placesToTry(source: string, errorAt: number): number[] {
  const places: number[] = []
  for (let before = source.slice(0, errorAt).trimEnd(); before && places.length < MAX_LINES;) {
    places.push(before.length)
    before = before.slice(0, before.lastIndexOf('\n') + 1).trimEnd()
  }
  return places
}

function tagEndingAt({ program }: t.File, end: number, source: string): t.Node | undefined {
  let tag: t.Node | undefined
  let hasOwnEnd = false
  walk(program, (node) => {
    if (TAGS.includes(node.type) && node.end === end) tag = node
    // The tag did have an end, which has become text.
    if (node.type === 'JSXText' && (node.start as number) >= end)
      hasOwnEnd ||= source.slice(node.start as number, node.end as number).includes('>')
    return true
  })
  return hasOwnEnd ? undefined : tag
}

export function findUnendedTag(source: string, errorAt: number): TagMistake | undefined {
  for (const place of placesToTry(source, errorAt).reverse()) {
    for (const end of ENDS) {
      const repaired = source.slice(0, place) + end + source.slice(place)
      const file = parseTsx(repaired)
      const tag = typeof file === 'number' ? undefined : tagEndingAt(file, place + end.length, repaired)
      // `a < b` in a text is not meant as a tag.
      if (!tag || /\s/.test(source[(tag.start as number) + 1])) continue
      const { text, range } = startOfTag(source, tag.start as number)
      return { message: `The tag ${text} has no end. Write ${end} after it.`, range }
    }
  }
  return undefined
}
