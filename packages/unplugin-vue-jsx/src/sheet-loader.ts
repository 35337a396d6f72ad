// The loader for a sheet that is imported with `?scoped`. It must get plain CSS: after Sass, and before css-loader.
import { SCOPED_QUERY } from '@hewn/compiler-core/features/scoped-css/requests'
import { scopeSheet } from './core/scope-sheet.js'

interface Context {
  readonly _module?: { type?: string }
  readonly context: string
  readonly rootContext: string
  readonly resource: string
  readonly resourcePath: string
  readonly resourceQuery: string
  readonly sourceMap?: boolean
  readonly loaders: readonly { path: string; request: string }[]
  readonly loaderIndex: number
  readonly utils: { contextify(context: string, request: string): string }
  emitWarning(error: Error): void
  callback(error: Error | null, code?: string, map?: unknown): void
}

const NO_CSS_LOADER = "`?scoped` needs css-loader, or the bundler's own support for CSS, in the rule for this sheet."

const cssLoaderIndex = ({ loaders }: Context): number =>
  loaders.findIndex(({ path }) => /[/\\@]css-loader[/\\@]/.test(path))

/** webpack would print our stack. */
const withoutStack = (message: string): Error => Object.assign(new Error(message), { stack: '' })

/**
 * A rule can only put this loader last, which is right for the bundler's own CSS support. With css-loader, this asks
 * for the sheet again, with the loaders in the right order.
 */
function pitch(this: Context): string | undefined {
  const index = cssLoaderIndex(this)
  if (index < this.loaderIndex) return undefined
  const requests = this.loaders.map(({ request }) => request)
  requests.splice(index, 0, ...requests.splice(this.loaderIndex, 1))
  const request = this.utils.contextify(this.context, `!!${[...requests, this.resource].join('!')}`)
  return `module.exports = require(${JSON.stringify(request)})`
}

function loader(this: Context, css: string, earlierMap?: object): void {
  // With `importLoaders`, css-loader passes the sheets of `@import` through here too.
  if (!SCOPED_QUERY.test(this.resourceQuery)) return this.callback(null, css, earlierMap)
  const isScript = cssLoaderIndex(this) < 0 && !!this._module?.type?.startsWith('javascript')
  // A server's build may drop its sheets, as with null-loader.
  if (isScript && /^\s*(\/\/.*)?$/.test(css)) return this.callback(null, css)
  if (isScript) return this.callback(withoutStack(NO_CSS_LOADER))
  try {
    const map = !!this.sourceMap && (earlierMap ?? true)
    const scoped = scopeSheet({ css, file: this.resourcePath, request: this.resourceQuery, map }, this.rootContext)
    for (const warning of scoped.warnings) this.emitWarning(withoutStack(warning))
    this.callback(null, scoped.code, scoped.map)
  } catch (error) {
    this.callback(withoutStack((error as Error).message))
  }
}

export default Object.assign(loader, { pitch })
