import type { PluginObj } from '@babel/core'
import type * as Types from '@babel/types'

/** A plugin that turns imports of these modules into reads of `HewnModules`, since a plain script cannot import. */
export const importsFromGlobals =
  (modules: string[]) =>
  ({ types: t }: { types: typeof Types }): PluginObj => ({
    name: 'vue-jsx-globals',
    visitor: {},
    // Last of all, when the helpers are imported and other presets have dropped the imports of types.
    post({ path: { node: program } }) {
      const isFromPage = (node: Types.Node): node is Types.ImportDeclaration =>
        node.type === 'ImportDeclaration' && modules.includes(node.source.value)
      const reads = program.body.filter(isFromPage).flatMap((node) => {
        return node.specifiers.map((specifier) => {
          const module = t.memberExpression(t.identifier('HewnModules'), t.stringLiteral(node.source.value), true)
          const name = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined
          const value = name ? t.memberExpression(module, name, name.type === 'StringLiteral') : module
          // `var`, because the scripts of a page share one scope and may import the same name.
          return t.variableDeclaration('var', [t.variableDeclarator(specifier.local, value)])
        })
      })
      // An import holds from the start of its module, wherever it stands.
      program.body = [...reads, ...program.body.filter((node) => !isFromPage(node))]
    },
  })
