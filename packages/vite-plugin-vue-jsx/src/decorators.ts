// Vue's class libraries need legacy decorators, which Vite has only for TypeScript.
import type { TransformOptions, TransformResult } from '@hewn/compiler'
import type { Module } from '@hewn/unplugin-vue-jsx/core/files'
import { compileModule } from '@hewn/unplugin-vue-jsx/core/project'

/** Compiles a JavaScript file again, with Babel, if it has turned out to have decorators. */
export function withLegacyDecorators(
  first: TransformResult,
  source: string,
  module: Module,
  options: TransformOptions,
): TransformResult {
  if (!first.hasDecorators) return first
  const babelPlugins = [
    ...(options.babelPlugins ?? []),
    [require.resolve('@babel/plugin-proposal-decorators'), { version: 'legacy' }, 'hewn-decorators'],
    [require.resolve('@babel/plugin-transform-class-properties'), { loose: true }, 'hewn-class-properties'],
  ]
  return compileModule(source, module, { ...options, babelPlugins })
}
