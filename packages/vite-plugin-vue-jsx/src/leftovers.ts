// TypeScript is Vite's to compile. Where its config might not have it do so, this calls its transformer.
import type { SourceMap, TransformResult } from '@hewn/compiler'
import type { Module } from '@hewn/unplugin-vue-jsx/core/files'
import { createFilter, type FilterPattern } from '@rollup/pluginutils'
import type { ResolvedConfig } from 'vite'

export interface Code {
  readonly code: string
  readonly map: SourceMap | null
}

type OwnTransform = false | { include?: FilterPattern; exclude?: FilterPattern }

/** Whether Vite's own transform takes a module. Other plugins narrow it, or turn it off. */
export function viteFilter(config: ResolvedConfig): (module: Module) => boolean {
  const own = (config.oxc ?? config.esbuild) as OwnTransform
  if (!own) return () => false
  const isTaken = createFilter(own.include ?? /\.(m?ts|[jt]sx)$/, own.exclude ?? /\.js$/)
  return ({ id, file }) => isTaken(id) || isTaken(file)
}

interface LegacyDecorators {
  readonly definesFields: boolean
}

/** Vue's class libraries need legacy decorators and fields that are assigned, so only a tsconfig's own word changes that. */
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
