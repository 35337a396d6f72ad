// One file through the stages, with no Babel.
import type * as t from '@babel/types'
import { checkDepth, mayBeTooDeep } from '../check/depth.js'
import type { Edit } from '../codegen/edit.js'
import { Compilation, readTree, type SiteHost } from '../compilation.js'
import { collectInto, type Diagnostic } from '../diagnostics.js'
import { lazyFileId } from '../host/file-id.js'
import { hotModule } from '../host/hot-module.js'
import { describeReuse } from '../host/reuse.js'
import type { Settings } from '../options.js'
import type { Tree } from '../syntax/tree.js'
import { gatherChanges } from './changes.js'
import { inSourceOrder, toFinding, type Finding } from './findings.js'
import { writeModule } from './module.js'
import { parse } from './parse.js'
import { unchanged, type Input, type TransformResult } from './result.js'
import { Writer } from './writer.js'

/** No other tool touches the tree, so the compiler knows all that there is to know. */
const UNTOUCHED: SiteHost = { ancestors: () => [], isDeclared: () => false }

const toFindings = (diagnostics: readonly Diagnostic[]): Finding[] =>
  inSourceOrder(diagnostics.map((one) => toFinding(one, one.node.loc)))

/** Any word of the text counts as taken, so no scope has to be asked. */
function nameMaker(source: string): (hint: string) => string {
  const taken = new Set(source.match(/_[\w$]+/g))
  const counts = new Map<string, number>()
  return (hint) => {
    let count = counts.get(hint) ?? 1
    const name = (): string => `_${hint}${count > 1 ? count : ''}`
    while (taken.has(name())) count++
    counts.set(hint, count)
    taken.add(name())
    return name()
  }
}

function outermostSites(tree: Tree): t.Expression[] {
  const sites: t.Expression[] = []
  const candidates = tree.jsxRoots.map((root) => {
    const parent = tree.parentOf(root)
    return parent?.type === 'ArrayExpression' ? parent : root
  })
  candidates.sort((a, b) => (a.start as number) - (b.start as number))
  for (const site of candidates) if ((site.start as number) >= (sites.at(-1)?.end ?? 0)) sites.push(site)
  return sites
}

export function compile(input: Input, settings: Settings): TransformResult {
  const { filename, language } = input
  if (!/[<@]/.test(input.source)) return unchanged(input)
  // A byte order mark would count as a column.
  const source = input.source.replace(/^\uFEFF/, '')
  const file = parse(source, language)
  if (!('program' in file)) return unchanged(input, file)

  const tree = readTree(file.program)
  const { hasDecorators, height } = tree.parents
  if (tree.jsxRoots.length === 0) return { ...unchanged(input), hasDecorators }
  const tooDeep: Diagnostic[] = []
  if (mayBeTooDeep(height)) checkDepth(tree.program, collectInto(tooDeep))
  if (tooDeep.length > 0) return unchanged(input, ...toFindings(tooDeep))

  const compilation = new Compilation(tree, settings, {
    comments: file.comments ?? [],
    uniqueName: nameMaker(source),
    fileId: lazyFileId(source, filename),
    copy: (node) => node,
    isDevelopment: process.env.NODE_ENV === 'development',
    hot: settings.hmr ? hotModule(source, filename) : undefined,
  })
  const edits: Edit[] = [
    ...compilation.start(),
    ...outermostSites(tree).flatMap((site) => compilation.compile(site, UNTOUCHED)),
  ]
  const out = new Writer(source, input.sourceMap ? [] : undefined)
  writeModule(source, filename, tree, gatherChanges(edits, tree), out)
  return {
    code: out.text,
    map: out.map(filename),
    diagnostics: toFindings(compilation.diagnostics),
    hasDecorators,
    reuse: describeReuse(compilation.verdicts),
  }
}
