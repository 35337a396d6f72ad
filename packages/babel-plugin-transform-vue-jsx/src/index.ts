import type { BabelFile, ConfigAPI, ParserOptions, PluginObj, PluginPass } from '@babel/core'
import syntaxJsx from '@babel/plugin-syntax-jsx'
import type * as t from '@babel/types'
import { compile } from './compile.js'
import { guardDepth } from './depth.js'
import { mayHoldJsx } from './find.js'
import { keepImports } from './keep-imports.js'
import { resolveOptions, type Options } from '@hewn/compiler'
import { loadResolveType } from './targets/vue3/resolve-type.js'
import { Unit, type Types } from './unit.js'

export type { Options }

export default function transformVueJsx(babel: object, options: Options = {}, dirname = '.'): object {
  // `types` comes from the running Babel, so that one build serves versions 7 and 8.
  const api = babel as ConfigAPI & { types: Types }
  const settings = resolveOptions(options)
  const printsWarnings = !api.caller((caller) => (caller as { showsHewnWarnings?: boolean })?.showsHewnWarnings)
  const isDevelopment = api.cache.using(() => typeof process !== 'undefined' && process.env.NODE_ENV === 'development')
  const resolveType = loadResolveType(api, settings, dirname)
  const syntax = syntaxJsx(api, {})
  const unitOf = (file: BabelFile): Unit => new Unit(api.types, file, settings, printsWarnings)

  const plugin: PluginObj & { parserOverride: unknown } = {
    name: 'transform-vue-jsx',
    manipulateOptions(opts: { filename?: string }, parserOpts: ParserOptions) {
      const filename = opts.filename ?? ''
      // In these files `<any>x` is a cast.
      if (/\.[cm]?ts$/.test(filename)) return
      // Version 7 of the syntax plugin leaves JSX to TypeScript's, which no longer turns it on in Babel 8.
      if (filename.endsWith('.tsx') || !api.version.startsWith('7.')) parserOpts.plugins?.push('jsx')
      else syntax.manipulateOptions?.(opts, parserOpts)
    },
    parserOverride(code: string, parserOpts: ParserOptions, parse: (code: string, opts: ParserOptions) => t.Node) {
      guardDepth(api.types, code, () => parse(code, parserOpts))
    },
    pre(file) {
      if (mayHoldJsx(file.code)) keepImports(unitOf(file))
      if (!resolveType) return
      // Now, because preset-typescript is about to remove the types.
      resolveType.pre?.call(this, file)
      file.path.traverse(resolveType.visitor, this)
    },
    post: resolveType?.post,
    visitor: {
      // A visitor of elements would run only after preset-env had rewritten the arrows and classes around them.
      Program(_, { file }) {
        if (mayHoldJsx(file.code)) compile(unitOf(file), { isDevelopment, isFirstPass: true })
      },
      // What is left by now was made by another plugin.
      ['JSXElement|JSXFragment' as 'JSXElement'](path: { requeue(): void }, { file }: PluginPass) {
        compile(unitOf(file), { isDevelopment, isFirstPass: false })
        path.requeue()
      },
    },
  }
  return plugin
}
