// Babel plugins expect to see both the JSX and the code that it becomes, so for them Hewn's Babel plugin takes the file.
import { createRequire } from 'node:module'
import type * as Babel from '@babel/core'
import transformVueJsx from '@hewn/babel-plugin-transform-vue-jsx'
import { describe } from '@hewn/compiler-core/diagnostics'
import type { HotSummary, Reuse } from '@hewn/compiler-core'
import type { Options } from '@hewn/compiler-core/options'
import { contains } from '@hewn/compiler-core/syntax/walk'
import { inSourceOrder, toFinding, type Finding, type Range } from './findings.js'
import { parse, parserPlugins, type Language } from './parse.js'
import { unchanged, type Input, type TransformResult } from './result.js'
import type { SourceMap } from './writer.js'

type Reported = Pick<Finding, 'code' | 'message'> & { loc?: Range }
type Failure = Error & { code?: string; errors?: Reported[] }

function loadBabel(): typeof Babel {
  const load = createRequire(__filename)
  let file: string
  try {
    file = load.resolve('@babel/core', { paths: [__dirname, process.cwd()] })
  } catch {
    throw new Error(describe('missing-babel'))
  }
  return load(file) as typeof Babel
}

/** It comes last, since Babel refuses two kinds of decorator, and one of the user's plugins may have chosen. */
const syntaxOf = (language: Language): Babel.PluginObj => ({
  manipulateOptions(_: unknown, { plugins }: { plugins: unknown[] }) {
    const names = plugins.map((plugin) => [plugin].flat()[0])
    plugins.push(...parserPlugins(language))
    if (!names.includes('decorators')) plugins.push('decorators-legacy')
  },
  visitor: {},
})

const toFindings = (severity: Finding['severity'], reported: readonly Reported[] = []): Finding[] =>
  inSourceOrder(reported.map((one) => toFinding({ ...one, severity }, one.loc)))

/** What one of the user's plugins throws is not ours to explain. */
function explain(error: Failure, { source, language }: Input): Finding[] {
  if (error.errors) return toFindings('error', error.errors)
  const parsed = parse(source, language)
  if ('program' in parsed) throw error
  return [parsed]
}

export function compileWithBabel(input: Input, options: Options, plugins: readonly unknown[]): TransformResult {
  const babel = loadBabel()
  try {
    const { code, map, ast, metadata } = babel.transformSync(input.source, {
      filename: input.filename || undefined,
      babelrc: false,
      configFile: false,
      ast: true,
      compact: false,
      sourceMaps: input.sourceMap,
      sourceFileName: input.filename,
      caller: { name: 'hewn', supportsStaticESM: true, showsHewnWarnings: true } as Babel.TransformCaller,
      plugins: [[transformVueJsx, options], ...(plugins as Babel.PluginItem[]), syntaxOf(input.language)],
    }) as Required<Babel.BabelFileResult>
    return {
      code: code ?? '',
      map: map as SourceMap | null,
      diagnostics: toFindings('warning', (metadata as { hewn?: { warnings: Reported[] } }).hewn?.warnings),
      reuse: (metadata as { hewnReuse?: Reuse[] }).hewnReuse ?? [],
      dependencies: (metadata as { hewnDependencies?: string[] }).hewnDependencies ?? [],
      hot: (metadata as { hewnHot?: HotSummary }).hewnHot,
      hasDecorators: !!ast && contains(ast.program, ({ type }) => type === 'Decorator'),
    }
  } catch (error) {
    return unchanged(input, ...explain(error as Failure, input))
  }
}
