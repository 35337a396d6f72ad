import { PLUGIN_NAME } from '@hewn/unplugin-vue-jsx/core/name'
import type { Plugin } from 'vite'

const AFTER_BRACKET = /([ \t])\[(?=_resolveComponent\()/

/**
 * Nuxt does not find `resolveComponent(` right after a `[`, where `optimize` puts it. The compiler writes a space there,
 * but Vite's own transform and Babel print the code anew without it.
 */
export const spaceForAutoImports = (isCompiled: (id: string) => boolean): Plugin => ({
  name: `${PLUGIN_NAME}:auto-imports`,
  transform: {
    filter: { code: AFTER_BRACKET },
    handler(code, id) {
      if (!AFTER_BRACKET.test(code) || !isCompiled(id)) return undefined
      // The bracket and the space before it change places, so the source map still holds.
      return { code: code.replace(new RegExp(AFTER_BRACKET, 'g'), '[$1'), map: null }
    },
  },
})
