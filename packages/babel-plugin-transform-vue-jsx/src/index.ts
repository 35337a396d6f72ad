import type {
  BabelFile,
  ConfigAPI,
  NodePath,
  ParserOptions,
  PluginObj,
  PluginPass,
  TransformOptions,
} from '@babel/core'
import syntaxJsx from '@babel/plugin-syntax-jsx'
import type * as t from '@babel/types'
import { checkDepth, collectInto, contains, isJsx, isSite, resolveOptions } from '@hewn/compiler'
import type { Diagnostic, Options } from '@hewn/compiler'
import { parseWithinLimits } from './depth.js'
import { FilePass } from './file-pass.js'
import { keepImports } from './keep-imports.js'
import { findNeighbours, loadedPlugins } from './neighbours.js'
import { findOutermost } from './paths.js'
import { printWarnings, recordWarnings, throwErrors } from './report.js'
import { loadResolveType } from './resolve-type.js'

export type { Options }

interface State extends PluginPass {
  /** Hewn is listed twice, and the other one has the file. */
  isIdle?: boolean
  /** From the first sight of JSX. */
  pass?: FilePass
}

type Parse = (code: string, options: ParserOptions) => t.File

/** A file, with what Babel lets plugins note on it. */
type SharedFile = BabelFile & { get(key: string): unknown; set(key: string, value: unknown): void }

const NAME = 'transform-vue-jsx'

/** The parser options of each file that Hewn is to parse. Babel lets only one plugin do so. */
const toParse = new WeakSet<ParserOptions>()

const isInsideJsx = (path: NodePath): boolean => !!path.findParent(({ node }) => isJsx(node))

export default function transformVueJsx(babel: object, options: Options = {}, dirname = '.'): object {
  const api = babel as ConfigAPI
  const settings = resolveOptions(options)
  const showsWarnings = api.caller((caller) => !!(caller as { showsHewnWarnings?: boolean })?.showsHewnWarnings)
  const isDevelopment = api.cache.using(() => typeof process !== 'undefined' && process.env.NODE_ENV === 'development')
  const resolveType = loadResolveType(api, settings, dirname)
  const syntax = syntaxJsx(api, {})

  /** Gives nothing for a file that has no JSX so far. */
  function open(state: State): FilePass | undefined {
    const { file } = state
    if (!contains(file.path.node, isJsx)) return undefined
    const tooDeep: Diagnostic[] = []
    checkDepth(file.path.node, collectInto(tooDeep))
    throwErrors(tooDeep, file)
    return (state.pass = new FilePass(file, settings, isDevelopment))
  }

  function compileAtOnce(state: State): void {
    const pass = open(state)
    pass?.start()
    pass?.compileAll()
  }

  function compileOnExit(site: NodePath, state: State): void {
    if (state.isIdle || isInsideJsx(site)) return
    // This JSX is the first in the file, and another plugin has made it.
    if (!state.pass) for (const statement of open(state)?.start() ?? []) site.requeue(statement)
    state.pass?.compileOnExit(site)
  }

  /** Other plugins get to see the JSX in there. They see the code around that when it has been compiled. */
  function visitOnlyJsx(path: NodePath, state: State): void {
    if (state.isIdle) return
    path.skipKey(path.isJSXSpreadAttribute() ? 'argument' : 'expression')
    for (const jsx of findOutermost(path, isJsx)) path.requeue(jsx)
  }

  function leaveJsx(path: NodePath, state: State): void {
    // The items of an array are compiled together.
    if (path.parent.type !== 'ArrayExpression') compileOnExit(path, state)
  }

  const plugin: PluginObj<State> & { parserOverride: unknown } = {
    name: NAME,
    manipulateOptions(opts: TransformOptions, parserOpts: ParserOptions) {
      if (loadedPlugins(opts).every(({ key, parserOverride }) => !parserOverride || key === NAME))
        toParse.add(parserOpts)
      const filename = opts.filename ?? ''
      // In these files `<any>x` is a cast.
      if (/\.[cm]?ts$/.test(filename)) return
      // Version 7 of the syntax plugin leaves JSX to TypeScript's, which no longer turns it on in Babel 8.
      if (filename.endsWith('.tsx') || !api.version.startsWith('7.')) parserOpts.plugins?.push('jsx')
      else syntax.manipulateOptions?.(opts, parserOpts)
    },
    parserOverride: (code: string, parserOpts: ParserOptions, parse: Parse) =>
      toParse.delete(parserOpts) ? parseWithinLimits(code, () => parse(code, parserOpts)) : undefined,
    pre(file) {
      this.isIdle = !!(file as SharedFile).get(NAME)
      if (this.isIdle) return
      ;(file as SharedFile).set(NAME, true)
      keepImports(file, settings)
      // Now, because preset-typescript is about to remove the types.
      resolveType?.pre?.call(this, file)
      if (resolveType) file.path.traverse(resolveType.visitor, this)
      // Another compiler of JSX would take the inner elements first. This leaves it none.
      if (findNeighbours(file.opts).compilesJsx) compileAtOnce(this)
    },
    post(file) {
      if (this.isIdle) return
      ;(file as SharedFile).set(NAME, false)
      resolveType?.post?.call(this, file)
      if (!this.pass) return
      recordWarnings(this.pass.diagnostics, file)
      if (!showsWarnings) printWarnings(this.pass.diagnostics, file)
      throwErrors(this.pass.diagnostics, file)
    },
    visitor: {
      Program: {
        enter(_, state) {
          const pass = state.isIdle || state.pass ? undefined : open(state)
          pass?.start()
          pass?.protectSites()
        },
        // Another plugin may have kept the traversal from some of the JSX.
        exit: (_, state) => state.pass?.compileRest(),
      },
      JSXExpressionContainer: visitOnlyJsx,
      JSXSpreadAttribute: visitOnlyJsx,
      JSXSpreadChild: visitOnlyJsx,
      JSXElement: { exit: leaveJsx },
      JSXFragment: { exit: leaveJsx },
      ArrayExpression: { exit: (path, state) => void (isSite(path.node) && compileOnExit(path, state)) },
    },
  }
  return plugin
}
