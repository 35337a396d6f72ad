/** Entries that declare a type alias in another module. With both formats in one program, it would be there twice. */
const DECLARED_ONCE = ['vue3-types', 'vapor-types']

/** For the ESM build: its declarations of those entries only point to the CommonJS ones. */
export const oneDeclaration = {
  name: 'one-declaration',
  generateBundle(_, bundle) {
    for (const name of DECLARED_ONCE.filter((one) => bundle[`${one}.d.ts`]))
      bundle[`${name}.d.ts`].code = `export * from '../cjs/${name}.js'\n`
  },
}
