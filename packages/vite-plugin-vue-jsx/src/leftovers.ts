// TypeScript and `jsxInject` are left to Vite's own transform. These functions do its work on files that it excludes.
import type { SourceMap, TransformResult } from '@hewn/compiler'
import type { Module } from '@hewn/unplugin-vue-jsx/core/files'
import { createFilter, type FilterPattern } from '@rollup/pluginutils'
import type { ResolvedConfig } from 'vite'

export interface Code {
  readonly code: string
  readonly map: SourceMap | null
}

/** Vite's own transform, which is esbuild or Oxc. */
export interface OwnTransform {
  /** Other plugins narrow it, or turn it off. */
  readonly takes: (module: Module) => boolean
  readonly jsxInject?: string | undefined
}

type OwnOptions = false | undefined | { include?: FilterPattern; exclude?: FilterPattern; jsxInject?: string }

export function ownTransformOf(config: ResolvedConfig): OwnTransform {
  const own = (config.oxc ?? config.esbuild) as OwnOptions
  if (own === false) return { takes: () => false }
  // Before Vite 4 it has no default.
  const { include, exclude, jsxInject } = own ?? {}
  const isTaken = createFilter(include ?? /\.(m?ts|[jt]sx)$/, exclude ?? /\.js$/)
  return { takes: ({ id, file }) => isTaken(id) || isTaken(file), jsxInject }
}

/** Adds the text as Vite's own transform would have, to the same files. */
export function withJsxInject({ code, map }: Code, { id }: Module, { jsxInject }: OwnTransform): Code {
  if (!jsxInject || !/\.[jt]sx\b/.test(id)) return { code, map }
  const addedLines = ';'.repeat(jsxInject.split('\n').length)
  return { code: `${jsxInject};\n${code}`, map: map && { ...map, mappings: addedLines + map.mappings } }
}

interface LegacyDecorators {
  readonly definesFields: boolean
}

/**
 * Vue's class libraries need legacy decorators and assigned fields, so those apply unless the tsconfig says otherwise.
 */
async function legacyDecoratorsFor({ file }: Module): Promise<LegacyDecorators | undefined> {
  const { tsconfig } = await (await import('tsconfck')).parse(file)
  const { experimentalDecorators = true, useDefineForClassFields = false } = tsconfig.compilerOptions ?? {}
  return experimentalDecorators ? { definesFields: useDefineForClassFields } : undefined
}

async function runVite(
  { code, map }: Code,
  { id, language }: Module,
  legacy: LegacyDecorators | undefined,
): Promise<Code> {
  const vite = await import('vite')
  if (vite.transformWithOxc) {
    const decorators = legacy && {
      decorator: { legacy: true },
      assumptions: { setPublicClassFields: !legacy.definesFields },
      typescript: { removeClassFieldsWithoutInitializer: !legacy.definesFields },
    }
    return (await vite.transformWithOxc(code, id, { lang: language, ...decorators }, map ?? undefined)) as Code
  }
  const compilerOptions = legacy && { experimentalDecorators: true, useDefineForClassFields: legacy.definesFields }
  const options = { loader: language, target: 'esnext', tsconfigRaw: { compilerOptions } }
  return (await vite.transformWithEsbuild(code, id, options, map ?? undefined)) as Code
}

export async function compileLeftovers(result: TransformResult, module: Module, isTaken: boolean): Promise<Code> {
  const legacy = result.hasDecorators ? await legacyDecoratorsFor(module) : undefined
  const { code, map } = legacy || !isTaken ? await runVite(result, module, legacy) : result
  return { code, map }
}
