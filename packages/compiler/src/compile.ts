// One file through the stages, with no Babel.
import type { Edit } from '@hewn/compiler-core/generate/edit'
import { Compilation } from '@hewn/compiler-core/compilation'
import { withoutIgnored } from '@hewn/compiler-core/check/ignored'
import type { TypeProject } from '@hewn/compiler-core/features/typed-props/project'
import type { Settings } from '@hewn/compiler-core/options'
import { hasScriptWork, mayHaveScriptWork, withoutJsx } from '@hewn/compiler-core/script-work'
import { gatherChanges } from './changes.js'
import { toFindings } from './findings.js'
import { writeModule } from './module.js'
import type { OxcParser } from './oxc/index.js'
import { read, type Source } from './read.js'
import { unchanged, type Input, type TransformResult } from './result.js'
import { Writer } from './writer.js'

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

export function runStages(
  { text, tree, comments }: Source,
  filename: string,
  settings: Settings,
  project?: TypeProject,
): { compilation: Compilation; edits: Edit[] } {
  const compilation = new Compilation(tree, settings, {
    comments,
    uniqueName: nameMaker(text),
    code: text,
    filename,
    copy: (node) => node,
    isDevelopment: process.env.NODE_ENV === 'development',
    project,
  })
  const edits = [...compilation.start(), ...tree.outermostSites().flatMap((site) => compilation.compile(site))]
  return { compilation, edits: edits.concat(compilation.finish(edits)) }
}

export function compile(input: Input, settings: Settings, project: TypeProject, oxc?: OxcParser): TransformResult {
  const { filename, language } = input
  // Vue's own plugin hot reloads these too.
  const isHotScript = !!settings.hmr && /\.[jt]sx$/.test(filename) && input.source.includes('defineComponent')
  if (!isHotScript && !/[<@]/.test(input.source) && !mayHaveScriptWork(input.source, filename, settings))
    return unchanged(input)
  const source = read(input.source, language, oxc)
  if (!('tree' in source)) return unchanged(input, source)
  const { text, tree } = source
  const { hasDecorators } = tree.parents
  const isPlain = !isHotScript && tree.jsxRoots.length === 0
  if (isPlain && !hasScriptWork(tree, text, filename, settings)) return { ...unchanged(input), hasDecorators }

  const { compilation, edits } = runStages(source, filename, isPlain ? withoutJsx(settings) : settings, project)
  const { dependencies } = project
  const diagnostics = toFindings(withoutIgnored(compilation.diagnostics, text))
  if (isPlain && edits.length === 0) return { ...unchanged(input), diagnostics, hasDecorators, dependencies }
  const out = new Writer(text, input.sourceMap ? [] : undefined)
  writeModule(text, filename, tree, gatherChanges(edits, tree), out)
  return {
    code: out.text,
    map: out.map(filename),
    diagnostics,
    hasDecorators,
    reuse: compilation.reuse,
    dependencies,
    ...(compilation.hot && { hot: compilation.hot }),
  }
}
