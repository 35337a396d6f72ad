// The scripts in a file: all of it, or the blocks of a `.vue` file.
import { languageOf, type Language } from '@hewn/compiler/parse'
import type { AST, Rule } from 'eslint'

export interface Script {
  /** What comes before it is blanked out, so that each position is the same as in the file. */
  readonly text: string
  readonly language: Language
}

/** As much as is needed of the tree that `vue-eslint-parser` makes. */
interface Block {
  readonly name?: string
  readonly startTag?: { range: AST.Range; attributes: { key: { name: unknown }; value: { value?: unknown } | null }[] }
  readonly endTag?: { range: AST.Range } | null
}

interface VueServices {
  readonly getDocumentFragment?: () => { children: Block[] } | null
}

const blank = (text: string): string => text.replace(/[^\r\n\u2028\u2029]/g, ' ')

function scriptOf({ name, startTag, endTag }: Block, text: string): Script[] {
  if (name !== 'script' || !startTag || !endTag) return []
  const lang = startTag.attributes.find(({ key }) => key.name === 'lang')?.value?.value
  const [start, end] = [startTag.range[1], endTag.range[0]]
  const language = lang === 'ts' || lang === 'tsx' ? lang : 'jsx'
  return [{ text: blank(text.slice(0, start)) + text.slice(start, end), language }]
}

export function scriptsIn({ sourceCode, filename }: Rule.RuleContext): Script[] {
  const { text, parserServices } = sourceCode
  const blocks = (parserServices as VueServices | undefined)?.getDocumentFragment?.()?.children
  return blocks ? blocks.flatMap((block) => scriptOf(block, text)) : [{ text, language: languageOf(filename) }]
}
