// Describes a module to the runtime, and has it report the start and the end of each run.
import type * as t from '@babel/types'
import type { Edit } from '../../generate/edit.js'
import type { Output } from '../../generate/output.js'
import type { File, HotSummary } from '../../plan/context.js'
import { hotRuntime, instanceRuntime, vue3 } from '../../plan/helpers.js'
import {
  arrow,
  assign,
  block,
  call,
  conditional,
  functionDeclaration,
  identifier,
  logical,
} from '../../syntax/build.js'
import { member, object, property, returns, statement, string, unary, when } from '../../syntax/build.js'
import { CompiledTree } from './compiled-tree.js'
import { digest } from './digest.js'
import { Lifter } from './generate-lifted.js'
import { accessors, dynamicImport, entries, hotApi, isHot, moduleUrl } from './generate-syntax.js'
import { describePart, keysOf, optionRead, type SourcePart } from './parts.js'
import { read, type Reading } from './read.js'
import { keyOf, variablesOf, type Variable } from './variables.js'

export interface HotPlan {
  readonly parts: readonly SourcePart[]
  /** The variable of each export, or `''` if it has none in this module. */
  readonly exports: Readonly<Record<string, string>>
  /** It uses the bundler's API, and so expects all its code to run each time that the bundler runs it. */
  readonly runsWhole: boolean
}

type ReadPart = Reading & { readonly source: SourcePart; readonly id: string }

export const moduleName = ({ names }: File): string => names.local('module')

function readParts({ parts }: HotPlan, compiled: CompiledTree, file: File): ReadPart[] {
  const counts = new Map<string, number>()
  return parts.map((source) => {
    const reading = read(source.node, compiled, file)
    const count = counts.get(reading.hash) ?? 0
    counts.set(reading.hash, count + 1)
    return { ...reading, source, id: reading.hash + (count || '') }
  })
}

/** An import that only JSX uses is no part of the script. */
function scriptHash({ exports }: HotPlan, parts: readonly ReadPart[], compiled: CompiledTree, file: File): string {
  const { program } = file.analysis.tree
  const bareImports = program.body.filter((one) => one.type === 'ImportDeclaration' && one.specifiers.length === 0)
  const added = compiled.editsOf(program).flatMap((edit) => ('statement' in edit ? edit.statement : []))
  const others = [...bareImports, ...added].map((one) => read(one, compiled, file).hash)
  return digest(JSON.stringify([parts.map(({ id }) => id), others, exports]))
}

/** An import that the code does not use may be a type, and must not be named. */
function usedVariables({ exports }: HotPlan, parts: readonly ReadPart[], file: File): Variable[] {
  const readings = parts.flatMap((part) => [part, ...part.lifted])
  const used = new Set([...readings.flatMap((one) => keysOf(one.references, file)), ...Object.values(exports)])
  const written = [...variablesOf(file).values()].filter(({ name, key }) => key === name || used.has(key))
  const name = exports.default
  return name && !written.some(({ key }) => key === name)
    ? [...written, { name, key: name, isAssignable: false }]
    : written
}

function adapter({ settings }: File, out: Output): t.Expression {
  if (settings.target === 'vue2') return call(out.use(hotRuntime('onVue2')), call(out.use(instanceRuntime('theVue'))))
  const names = ['createCommentVNode', 'getCurrentInstance', 'queuePostFlushCb', 'shallowRef'] as const
  return call(out.use(hotRuntime('onVue3')), object(names.map((name) => property(name, out.use(vue3(name))))))
}

/** Has a part keep its last value, or not run at all, when the runtime says so. */
function makeSkippable({ id, source: { skippable: node, declares } }: ReadPart, file: File, out: Output): void {
  if (!node) return
  const ask = (name: 'isKept' | 'keptValue', key: string): t.Expression =>
    call(out.use(hotRuntime(name)), identifier(moduleName(file)), string(key))
  const test = logical(isHot(file.settings), '&&', ask('isKept', id))
  const [name] = declares
  const wrapper = name
    ? conditional(test, ask('keptValue', name), node as t.Expression)
    : when(unary('!', test), node as t.Statement)
  out.edit({ kind: 'wrap', node, wrapper })
}

/** Gives the statement that wraps a declared function, since that can be used before its line. */
function wrapView({ view: fn, declares: [name] }: SourcePart, file: File, out: Output): t.Statement[] {
  if (!fn) return []
  const wrap = (): t.Expression => call(out.use(hotRuntime('view')), identifier(moduleName(file)), string(name))
  if (fn.type === 'FunctionDeclaration') return [statement(assign(identifier(name), call(wrap(), identifier(name))))]
  // A property gives a function its name, as the variable would have.
  const named = member(object([property(name, fn as t.Expression)]), name)
  const same = arrow([identifier('fn')], identifier('fn'))
  out.edit({ kind: 'wrap', node: fn, wrapper: call(conditional(isHot(file.settings), wrap(), same), named) })
  return []
}

function opening(file: File, out: Output): t.Expression[] {
  const { settings } = file
  const given = [identifier(moduleName(file)), hotApi(settings)]
  if (settings.hmr === 'webpack')
    return [call(out.use(hotRuntime('openInWebpack')), ...given, member(identifier('module'), 'id'))]
  const load = arrow([identifier('url')], dynamicImport('url'))
  // Vite looks for the call of `accept` in the text.
  return [
    call(member(hotApi(settings), 'accept')),
    call(out.use(hotRuntime('openInVite')), ...given, moduleUrl(), load),
  ]
}

/** `edits` is all the others of the file. */
export function generateHotReload(plan: HotPlan, edits: readonly Edit[], file: File, out: Output): HotSummary {
  const { program } = file.analysis.tree
  const name = moduleName(file)
  const compiled = new CompiledTree(edits)
  const parts = readParts(plan, compiled, file)
  const source = digest(file.code)
  const script = plan.runsWhole && file.settings.hmr === 'webpack' ? source : scriptHash(plan, parts, compiled, file)

  const lifter = new Lifter(file, out, name)
  const table = parts.flatMap(({ id: part, lifted }) =>
    lifted.map((one, index) => {
      const id = `${part}.${index}`
      const line = one.jsx.loc?.start.line
      const facts = {
        part,
        line,
        hash: one.hash,
        uses: keysOf(one.references, file),
        functions: [...one.functions.values()],
      }
      return property(id, object([...entries(facts), lifter.lift(id, one)]))
    }),
  )
  const reads = parts
    .flatMap(({ references }) => references)
    .map((one) => [keyOf(one.node.name, file), optionRead(one, file)])
    .filter(([key, option]) => key?.includes(' ') && option !== undefined)
  const described = Object.fromEntries(parts.map((one) => [one.id, describePart(one.source, one, file)]))

  for (const part of parts) makeSkippable(part, file, out)
  const views = plan.parts.flatMap((part) => wrapView(part, file, out))
  const variables = usedVariables(plan, parts, file)
  const description = object([
    ...entries({ path: file.filename, source, script, exports: plan.exports, parts: described, reads }),
    property('vue', adapter(file, out)),
    property('variables', accessors(variables, file.names.local('value'), out)),
    property('jsx', object(table)),
  ])
  const close = statement(call(out.use(hotRuntime('close')), identifier(name)))
  const start = block([...opening(file, out).map(statement), ...views])
  out.edit({ kind: 'prepend', node: program, statement: when(isHot(file.settings), start) })
  // A declaration, so that the top of the module can call it, and the script keeps its line numbers.
  out.edit({ kind: 'append', node: program, statement: functionDeclaration(name, [], [returns(description)]) })
  out.edit({ kind: 'append', node: program, statement: when(isHot(file.settings), close) })
  const imports = variables.flatMap(({ key, name }) => (key === name ? [] : key))
  return { script, name, imports, exports: Object.keys(plan.exports) }
}
