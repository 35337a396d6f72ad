import { SCOPED_QUERY, SHEET } from '@hewn/compiler-core/features/scoped-css/requests'
import { describeModule } from '@hewn/unplugin-vue-jsx/core/files'
import { PLUGIN_NAME } from '@hewn/unplugin-vue-jsx/core/name'
import { scopeSheet } from '@hewn/unplugin-vue-jsx/core/scope-sheet'
import type { Plugin, ResolvedConfig, Rolldown } from 'vite'

/** It runs where Vue's plugin does: after Vite has made plain CSS of a sheet, and before it makes a script of that. */
export const scopedSheets = ({ root, command }: ResolvedConfig): Plugin => ({
  name: `${PLUGIN_NAME}:scoped-css`,
  transform: {
    filter: { id: /[?&]scoped/ },
    handler(css, id) {
      const file = SHEET.test(id) && SCOPED_QUERY.test(id) ? describeModule(id)?.file : undefined
      if (!file) return undefined
      // Vite has source maps for CSS only in development.
      const { code, map, warnings } = scopeSheet({ css, file, request: id, map: command === 'serve' }, root)
      for (const warning of warnings) this.warn(warning)
      return { code, map: (map ?? { mappings: '' }) as Rolldown.SourceMapInput }
    },
  },
})
