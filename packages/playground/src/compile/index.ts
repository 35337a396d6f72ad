import type { Reported } from '@hewn/babel-plugin-transform-vue-jsx/report'
import type { Options, Reuse } from '@hewn/compiler-core'
import type { Position } from '@hewn/compiler/findings'
import { TraceMap, type EncodedSourceMap } from '@jridgewell/trace-mapping'
import type { Problem } from '../problem.js'
import { shownOptions, type State } from '../state.js'
import { Lines } from './lines.js'
import { toVerdicts, type Verdict } from './reuse.js'
import { toScript, type Script } from './script.js'
import { explainSyntaxError, warnOfTypeScript } from './syntax.js'
import { checkVapor } from './vapor.js'

/** The compiler shares a thread with the editor, and takes some seconds over this much. */
const MAX_CHARACTERS = 200_000

export interface Output {
  /** What this came from, which is not the editor's once that has an error. */
  state: State
  lines: Lines
  code: string
  map: TraceMap
  script: Script
  /** With `optimize`. */
  verdicts?: Verdict[]
}

export interface Compiled {
  output?: Output
  problems: Problem[]
}

interface Metadata {
  hewn?: { warnings: Reported[] }
  hewnReuse?: Reuse[]
}

type Thrown = Error & { loc?: Position; reasonCode?: string; errors?: Reported[] }

/** The options that have a switch in sight. */
export function compilerOptions(state: State): Options {
  const shown = Object.fromEntries(shownOptions(state).map((name) => [name, state.options[name]]))
  const prefix = String(shown.isCustomElement ?? '')
  const vue = state.vue === 'vapor' ? 3 : state.vue
  return { ...shown, vue, isCustomElement: (tag) => !!prefix && tag.startsWith(prefix) }
}

const toProblems = (severity: Problem['severity'], all: Reported[], lines: Lines): Problem[] =>
  all.map(({ message, loc }) => ({ severity, message, place: loc && lines.placeOf(loc.start, loc.end) }))

function explain(error: Thrown, state: State, lines: Lines): Problem[] {
  if (error.errors) return toProblems('error', error.errors, lines)
  const message = error.message
    .split('\n')[0]
    .replace(/^(.*?App\.[jt]sx|unknown): /, '')
    .replace(/ \((\d+:\d+|While processing.*)\):?$/, '')
  // An error of Babel's scope has its place only in its code frame. One of an unknown file is in the compiled code.
  const framed = error.message.startsWith('unknown: ') ? null : /^> *(\d+) \|/m.exec(error.message)
  const start = error.loc ?? (framed ? { line: Number(framed[1]), column: 0 } : undefined)
  const place = start && lines.placeOf(start)
  // Only the parser gives a reason.
  const { reasonCode } = error
  return [
    reasonCode && place
      ? explainSyntaxError(state, { message, place, reasonCode }, lines)
      : { severity: 'error', message, place },
  ]
}

export function compile(state: State): Compiled {
  const { source, typescript } = state
  if (source.length > MAX_CHARACTERS) {
    const message = `The playground compiles up to ${MAX_CHARACTERS.toLocaleString('en')} characters. Shorten the source.`
    return { problems: [{ severity: 'error', message }] }
  }
  const lines = new Lines(source)
  const mismatches = checkVapor(state, lines)
  if (mismatches.some(({ severity }) => severity === 'error')) return { problems: mismatches }
  try {
    const result = Babel.transform(source, {
      filename: typescript ? 'App.tsx' : 'App.jsx',
      presets: [['vue-jsx', { ...compilerOptions(state), globals: false }], ...(typescript ? ['typescript'] : [])],
      caller: { name: 'playground', showsHewnWarnings: true } as { name: string },
      sourceMaps: true,
      compact: false,
      highlightCode: false,
    })
    const { code, map, metadata } = result as unknown as { code: string; map: EncodedSourceMap; metadata: Metadata }
    const verdicts = metadata.hewnReuse && toVerdicts(metadata.hewnReuse, source, lines)
    return {
      output: { state, lines, code, map: new TraceMap(map), script: toScript(code, map), verdicts },
      problems: [
        ...mismatches,
        ...warnOfTypeScript(state, lines),
        ...toProblems('warning', metadata.hewn?.warnings ?? [], lines),
      ],
    }
  } catch (error) {
    return { problems: explain(error as Thrown, state, lines) }
  }
}
