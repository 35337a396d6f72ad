// The scripts in a file: all of it, or the blocks of a `.vue` file.
import { NodeTypes, parse, type ElementNode, type SourceLocation } from '@vue/compiler-dom'
import { describe } from '@hewn/compiler-core/diagnostics'
import { inSourceOrder, lineStartsOf, toFinding, type Finding, type Position } from '@hewn/compiler/findings'
import { languageOf, type Language } from '@hewn/compiler/parse'
import { countWhile } from '@hewn/compiler-core/sorted'
import type { Template } from '@hewn/migrate/project/files'
import { readTemplate } from './template.js'

export interface Script {
  readonly text: string
  readonly language: Language
  /** Where it starts in the file. */
  readonly offset: number
  readonly start: Position
}

export interface Scripts {
  readonly scripts: readonly Script[]
  readonly template?: Template | undefined
  /** Why a block is not among them. */
  readonly findings: readonly Finding[]
}

const LANGUAGES = new Map<string, Language>([
  ['js', 'jsx'],
  ['javascript', 'jsx'],
  ['babel', 'jsx'],
  ['jsx', 'jsx'],
  ['ts', 'ts'],
  ['tsx', 'tsx'],
])

/** Vue's own position would not count a line that ends in a lone CR. */
function startOf({ start }: SourceLocation, lineStarts: readonly number[]): Position {
  const line = countWhile(lineStarts, (offset) => offset <= start.offset)
  return { line, column: start.offset - lineStarts[line - 1] }
}

function languageName({ props }: ElementNode): string {
  const lang = props.find(({ name }) => name === 'lang')
  return (lang?.type === NodeTypes.ATTRIBUTE && lang.value?.content) || 'js'
}

function isClosed({ tag, loc }: ElementNode, text: string): boolean {
  const last = text.slice(text.lastIndexOf('<', loc.end.offset - 1), loc.end.offset)
  return last.replace(/\s/g, '').toLowerCase() === `</${tag.toLowerCase()}>`
}

function blocksOf(text: string): Scripts {
  const scripts: Script[] = []
  const findings: Finding[] = []
  let template: Template | undefined
  const lineStarts = lineStartsOf(text)
  // The template is not ours to judge, and Vue 2 takes some that Vue 3's parser complains of.
  const { children } = parse(text, { parseMode: 'sfc', onError() {}, onWarn() {} })
  for (const block of children) {
    if (block.type !== NodeTypes.ELEMENT || block.isSelfClosing) continue
    const place = { start: startOf(block.loc, lineStarts) }
    const name = languageName(block)
    const language = LANGUAGES.get(name)
    if (!isClosed(block, text)) {
      // It has swallowed whatever follows it.
      const message = describe('syntax-error', `This <${block.tag}> is never closed`)
      findings.push(toFinding({ severity: 'error', code: 'syntax-error', message }, place))
    } else if (block.tag === 'template') template = readTemplate(block, (loc) => startOf(loc, lineStarts))
    else if (block.tag !== 'script' || !block.innerLoc) continue
    else if (language) {
      const { start, end } = block.innerLoc
      const script = text.slice(start.offset, end.offset)
      scripts.push({ text: script, language, offset: start.offset, start: startOf(block.innerLoc, lineStarts) })
    } else {
      const message = describe('unread-script', name)
      findings.push(toFinding({ severity: 'warning', code: 'unread-script', message }, place))
    }
  }
  return { scripts, template, findings }
}

/** `text` has no byte order mark. */
export function scriptsIn(file: string, text: string): Scripts {
  if (file.endsWith('.vue')) return blocksOf(text)
  return { scripts: [{ text, language: languageOf(file), offset: 0, start: { line: 1, column: 0 } }], findings: [] }
}

/** A `.vue` file that has only a template is a component too, and needs options to declare its events in. */
export function withOptions(file: string, text: string): string {
  if (!file.endsWith('.vue') || /<script\b/i.test(text) || !blocksOf(text).template) return text
  const lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n'
  return [text.trimEnd(), '', '<script>', 'export default {}', '</script>', ''].join(lineEnd)
}

function inFile(finding: Finding<string>, { start: origin }: Script): Finding<string> {
  const move = ({ line, column }: Position): Position => ({
    line: origin.line + line - 1,
    column: line === 1 ? origin.column + column : column,
  })
  return { ...finding, loc: { start: move(finding.loc.start), end: move(finding.loc.end) } }
}

/** All the findings of a file, at their places in it. `ofScripts` has those of each of its scripts. */
export function gather(
  { scripts, findings }: Scripts,
  ofScripts: readonly (readonly Finding<string>[])[],
): Finding<string>[] {
  const moved = scripts.flatMap((script, index) => ofScripts[index].map((finding) => inFile(finding, script)))
  return inSourceOrder([...findings, ...moved])
}
