import { createRequire } from 'node:module'
import type { PluginObj } from '@babel/core'
import { describe, type Settings } from '@hewn/compiler-core'

type Plugin = (api: object, options: object, dirname: string) => PluginObj

const NAME = '@vue/babel-plugin-resolve-type'

/** Vue's own plugin, which turns prop types into runtime props. It brings Vue 3's compiler, so it is optional. */
export function loadResolveType(
  api: object,
  { target, resolveType }: Settings,
  dirname: string,
): PluginObj | undefined {
  if (target !== 'vue3' || !resolveType) return undefined
  const load = createRequire(__filename)
  let file: string
  try {
    file = load.resolve(NAME, { paths: [dirname, __dirname] })
  } catch {
    throw new Error(describe('missing-resolve-type'))
  }
  const loaded = load(file) as Plugin & { default?: Plugin }
  return (loaded.default ?? loaded)(api, resolveType === true ? {} : resolveType, dirname)
}
