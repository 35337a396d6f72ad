// Vite's scan for dependencies reads the source as written, with none of the project's plugins.
import { readFile } from 'node:fs/promises'
import { transform } from '@hewn/compiler'
import { END_OF_TAG } from '@hewn/unplugin-vue-jsx/core/files'
import type { Plugin as EsbuildPlugin } from 'esbuild'
import type { DepOptimizationOptions, Rolldown } from 'vite'

type IsIncluded = (file: string) => boolean

const NAME = 'hewn:scan'

/** The scan gives the script of a `.vue` file an id such as `virtual-module:/App.vue?id=0`. */
const fileOf = (id: string): string => id.replace(/^virtual-module:/, '').split('?')[0]

const allowJsxInRolldown = (isIncluded: IsIncluded): Rolldown.Plugin => ({
  name: NAME,
  transform: {
    order: 'post',
    filter: { moduleType: ['js'], code: END_OF_TAG },
    handler: (code, id) => (isIncluded(fileOf(id)) ? { code, map: null, moduleType: 'jsx' } : undefined),
  },
})

/** esbuild has no hook that sees what the scan makes of a `.vue` file, so this loads a script with JSX first. What that misses, Vite finds when the page asks. */
const allowJsxInEsbuild = (isIncluded: IsIncluded): EsbuildPlugin => ({
  name: NAME,
  setup(build) {
    build.onLoad({ filter: /\.vue$/ }, async ({ path }) => {
      if (!isIncluded(path)) return undefined
      const text = (await readFile(path, 'utf8')).replace(/<!--[^]*?-->/g, '')
      const scripts = [...text.matchAll(/<script(?: setup)?>([^]*?)<\/script>/g)].map(([, script]) => script)
      const contents = scripts.find(
        (script) => END_OF_TAG.test(script) && transform(script, { vue: 3 }).code !== script,
      )
      return contents ? { contents, loader: 'jsx' } : undefined
    })
  },
})

export const scanInRolldown = (isIncluded: IsIncluded): DepOptimizationOptions => ({
  rolldownOptions: { transform: { jsx: 'preserve' }, plugins: [allowJsxInRolldown(isIncluded)] },
})

export const scanInEsbuild = (isIncluded: IsIncluded): DepOptimizationOptions => ({
  esbuildOptions: {
    jsx: 'preserve',
    loader: { '.js': 'jsx', '.mjs': 'jsx' },
    plugins: [allowJsxInEsbuild(isIncluded)],
  },
})
