// `@vitejs/plugin-vue-jsx` removes types with Babel, and its options may count on that.
import type { PluginObj, types } from '@babel/core'
import type { Module } from '@hewn/unplugin-vue-jsx/core/files'
import type { Options } from './options.js'

/** They only let Babel do what Vite always does. */
const ALWAYS_ON = ['allowDeclareFields', 'allowNamespaces']

/** Vite takes the file for TypeScript once more, and would drop the unused imports that Babel was told to keep. */
const keepImports = (babel: { types: typeof types }): PluginObj => ({
  visitor: {
    Program: {
      exit({ node }) {
        node.body = node.body.flatMap((one) =>
          one.type === 'ImportDeclaration' && one.specifiers.length > 0
            ? [one, { ...babel.types.cloneNode(one), specifiers: [], leadingComments: null, trailingComments: null }]
            : one,
        )
      },
    },
  },
})

/** None, unless an option needs Babel. */
export function babelPluginsFor({ language }: Module, options: Options): readonly unknown[] {
  const babelPlugins = options.babelPlugins ?? []
  const tsOptions = options.tsPluginOptions ?? {}
  const needsBabel = babelPlugins.length > 0 || Object.keys(tsOptions).some((name) => !ALWAYS_ON.includes(name))
  if (!needsBabel || language === 'jsx' || options.tsTransform === 'built-in') return babelPlugins
  const typescript = require.resolve('@babel/plugin-transform-typescript')
  return [
    ...babelPlugins,
    [typescript, { ...tsOptions, isTSX: language === 'tsx' }, 'hewn-typescript'],
    ...('onlyRemoveTypeImports' in tsOptions && tsOptions.onlyRemoveTypeImports ? [keepImports] : []),
  ]
}
