import type { State } from './state.js'

export interface Position {
  line: number
  column: number
}

export interface Problem {
  severity: 'error' | 'warning'
  message: string
  start?: Position
  end?: Position
}

export interface Output {
  /** The source that this came from, which is not the editor's once that has an error. */
  source: string
  code: string
  map: object
  /** The code as CommonJS, for the preview. */
  script: string
  vue: 2 | 3
}

interface Metadata {
  hewn?: { warnings: { message: string; loc?: { start: Position; end: Position } }[] }
}

export function compile({ source, vue, typescript, options }: State): { output?: Output; problems: Problem[] } {
  const prefix = String(options.isCustomElement)
  const settings = {
    ...options,
    vue,
    globals: false,
    isCustomElement: (tag: string) => !!prefix && tag.startsWith(prefix),
  }
  try {
    const result = Babel.transform(source, {
      filename: typescript ? 'App.tsx' : 'App.jsx',
      presets: [['vue-jsx', settings], ...(typescript ? ['typescript'] : [])],
      caller: { name: 'playground', showsHewnWarnings: true } as { name: string },
      sourceMaps: true,
      compact: false,
      highlightCode: false,
    })
    const code = result?.code ?? ''
    const script = Babel.transform(code, { plugins: ['transform-modules-commonjs'], compact: false })?.code ?? ''
    const warnings = (result?.metadata as Metadata).hewn?.warnings ?? []
    warnings.sort((a, b) => (a.loc?.start.line ?? 0) - (b.loc?.start.line ?? 0))
    return {
      output: { source, code, map: result?.map ?? {}, script, vue },
      problems: warnings.map(({ message, loc }) => ({
        severity: 'warning',
        message,
        start: loc?.start,
        end: loc?.end,
      })),
    }
  } catch (thrown) {
    const error = thrown as Error & { loc?: Position; end?: Position }
    const message = error.message
      .split('\n')[0]
      .replace(/^.*?App\.[jt]sx: /, '')
      .replace(/ \((\d+:\d+|While processing.*)\):?$/, '')
    return { problems: [{ severity: 'error', message, start: error.loc, end: error.end }] }
  }
}
