const declarations = (typeNames) => `import type * as main from './main.js'

declare const entry: typeof main.default & { default: typeof main.default }
declare namespace entry {
${typeNames.map((name) => `  type ${name} = main.${name}`).join('\n')}
}
export = entry
`

/**
 * For a CommonJS entry whose only value is its default export. tsdown makes that function the module. This adds the
 * `default` that compiled imports read, and declares both, with the entry's types as members.
 */
export const callableExports = {
  name: 'callable-exports',
  generateBundle(_, { 'index.js': code, 'index.d.ts': types }) {
    if (code) {
      if (code.exports.join() !== 'default') this.error(`${code.facadeModuleId} may export only a default and types.`)
      code.code = `${code.code.trimEnd()}\nmodule.exports.default = module.exports;\n`
    }
    if (types) {
      this.emitFile({ type: 'asset', fileName: 'main.d.ts', source: types.code })
      types.code = declarations(types.exports.filter((name) => name !== 'default'))
    }
  },
}
