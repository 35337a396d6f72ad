const declarations = (main, typeNames) => `import type * as main from './${main}.js'

declare const entry: typeof main.default & { default: typeof main.default }
declare namespace entry {
${typeNames.map((name) => `  type ${name} = main.${name}`).join('\n')}
}
export = entry
`

/**
 * For CommonJS entries whose only value is their default export. tsdown makes that function the module. This adds the
 * `default` that compiled imports read, and declares both, with the entry's types as members.
 */
export const callableExports = {
  name: 'callable-exports',
  generateBundle(_, bundle) {
    for (const entry of Object.values(bundle).filter(({ isEntry }) => isEntry)) {
      if (entry.fileName.endsWith('.d.ts')) {
        const main = entry.fileName.replace('.d.ts', '-types')
        this.emitFile({ type: 'asset', fileName: `${main}.d.ts`, source: entry.code })
        entry.code = declarations(
          main,
          entry.exports.filter((name) => name !== 'default'),
        )
      } else if (entry.exports.join() === 'default') {
        entry.code = `${entry.code.trimEnd()}\nmodule.exports.default = module.exports;\n`
      } else this.error(`${entry.facadeModuleId} may export only a default and types.`)
    }
  },
}
