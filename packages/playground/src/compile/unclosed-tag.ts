// Babel reads on from an unclosed tag as if all were its text, and fails far away.
import type { Tree } from '@lezer/common'
import { TSX } from './parse.js'
import { startOfTag, type TagMistake } from './tag.js'

interface Tag {
  kind: 'opening' | 'closing'
  name: string
  from: number
}

/** An element, whose end may be missing. */
interface Pair {
  opening: Tag
  closing?: Tag
}

const OPENINGS = ['JSXOpenTag', 'JSXFragmentTag']
const NOT_CODE = ['String', 'TemplateString', 'JSXAttributeValue', 'LineComment', 'BlockComment']

function openingsIn(source: string, tree: Tree): Tag[] {
  const tags: Tag[] = []
  tree.iterate({
    enter({ name, from, to }) {
      if (OPENINGS.includes(name) && /[^/]>/.test(source.slice(to - 2, to)))
        tags.push({ kind: 'opening', from, name: startOfTag(source, from).name })
    },
  })
  return tags
}

/** They are looked for in the text, since a stray quote would hide them from the parser. */
function closingsIn(source: string, tree: Tree): Tag[] {
  return [...source.matchAll(/<\//g)].flatMap(({ index: from }): Tag[] => {
    const { name } = startOfTag(source, from)
    const around = tree.resolveInner(from, 1)
    const isQuoted = NOT_CODE.includes(around.name) && source.slice(around.from, from).includes(`<${name}`)
    return isQuoted ? [] : [{ kind: 'closing', from, name }]
  })
}

function tagsIn(source: string, errorAt: number): Tag[] {
  const tree = TSX.parse(source)
  return [
    // To get past the error, the parser may read a tag before it as something else.
    ...openingsIn(source, TSX.parse(source.slice(0, errorAt))),
    ...openingsIn(source, tree).filter(({ from }) => from >= errorAt),
    ...closingsIn(source, tree),
  ].sort((a, b) => a.from - b.from)
}

/** Each closing tag takes the nearest open tag of its name. */
function pairUp(tags: Tag[], errorAt: number): Pair[] {
  const pairs: Pair[] = []
  const open: Pair[] = []
  for (const tag of tags) {
    if (tag.kind === 'opening') {
      const pair = { opening: tag }
      pairs.push(pair)
      open.push(pair)
      continue
    }
    const index = open.findLastIndex(({ opening }) => opening.name === tag.name)
    if (index < 0) continue
    open[index].closing = tag
    // What was opened inside it can no longer be closed. Past the error, tags may have been missed, so that is not sure.
    open.splice(index, tag.from <= errorAt ? Infinity : 1)
  }
  return pairs
}

const lineBefore = (source: string, { from }: Tag): string => source.slice(source.lastIndexOf('\n', from) + 1, from)
const indentOf = (line: string): number => line.length - line.trimStart().length

/** Whether the closing tag starts a line to the left of the element's own, and so was meant for one around it. */
function isOutdented(source: string, { opening, closing }: Pair): boolean {
  const line = closing && lineBefore(source, closing)
  return line?.trim() === '' && line.length < indentOf(lineBefore(source, opening))
}

/** `errorAt` is the offset of Babel's error. */
export function findUnclosedTag(source: string, errorAt: number): TagMistake | undefined {
  const pairs = pairUp(tagsIn(source, errorAt), errorAt)
  const unpaired = pairs.find(({ closing }) => !closing)?.opening
  if (!unpaired || unpaired.from >= errorAt) return undefined
  // In `<div><div></div>` the inner one takes the end of the outer, and only the layout tells which has none.
  const inside = pairs.filter(({ opening }) => opening.name === unpaired.name && opening.from > unpaired.from)
  const { name, from } = inside.findLast((pair) => isOutdented(source, pair))?.opening ?? unpaired
  const ifEmpty = name ? `, or <${name} /> if it has none` : ''
  return {
    message: `<${name}> is never closed. Write </${name}> after its content${ifEmpty}.`,
    range: startOfTag(source, from).range,
  }
}
