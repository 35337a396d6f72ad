import { transformAsync, type BabelFileResult, type PluginItem } from '@babel/core'
import preset, { type Options } from '@hewn/babel-preset-jsx'

type Position = { line: number; column: number }

interface Source {
  id: string
  file: string
  root: string
  sourceMaps: boolean
}

interface Result {
  code: string
  map: BabelFileResult['map']
  warnings: { message: string; loc?: { start: Position } }[]
}

function languagePlugins(code: string, { id, file }: Source): PluginItem[] {
  const plugins: PluginItem[] = []
  if ([id, file].some((name) => /\.[cm]?tsx?$/.test(name))) {
    plugins.push([
      require.resolve('@babel/plugin-transform-typescript'),
      { isTSX: !/\.[cm]?ts$/.test(id), allowDeclareFields: true },
    ])
  }
  // Vue's class libraries need the legacy kind, whatever the project's tsconfig says.
  if (/(^|[\s;{}])@[A-Za-z_$]/.test(code.replace(/\/\*[^]*?\*\/|\/\/.*/g, ''))) {
    plugins.push(
      [require.resolve('@babel/plugin-proposal-decorators'), { version: 'legacy' }],
      [require.resolve('@babel/plugin-transform-class-properties'), { loose: true }],
    )
  }
  return plugins
}

/** Gives a compile error the fields that Vite's overlay shows. */
function forOverlay(error: Error & { loc?: Position }, { file }: Source): Error {
  const frameAt = error.message.search(/^[> ] +\d+ \|/m)
  if (frameAt < 0 || !error.loc) return error
  const message = error.message.slice(0, frameAt).replace(`${file}: `, '').trim()
  const loc = { file, line: error.loc.line, column: error.loc.column }
  return Object.assign(new SyntaxError(message), { id: file, loc, frame: error.message.slice(frameAt) })
}

export async function transform(code: string, source: Source, options: Options): Promise<Result> {
  try {
    const result = await transformAsync(code, {
      filename: source.file,
      cwd: source.root,
      babelrc: false,
      configFile: false,
      highlightCode: false,
      sourceMaps: source.sourceMaps,
      sourceFileName: source.id,
      caller: { name: 'hewn-vite', supportsStaticESM: true, showsHewnWarnings: true } as { name: string },
      plugins: languagePlugins(code, source),
      presets: [[preset, options]],
    })
    const metadata = result?.metadata as { hewn?: Pick<Result, 'warnings'> } | undefined
    return { code: result?.code ?? code, map: result?.map, warnings: metadata?.hewn?.warnings ?? [] }
  } catch (error) {
    throw forOverlay(error as Error, source)
  }
}
