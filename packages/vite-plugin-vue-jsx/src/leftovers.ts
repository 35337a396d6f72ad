// Types and decorators are Vite's to compile. Where its config would not have it do so, this calls its transformer.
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

/** Vue's class libraries need the legacy kind, so that is the default. Vite has it only for TypeScript that asks. */
async function needsLegacyDecorators({ file, language }: Module, isTaken: boolean): Promise<boolean> {
  const { tsconfig } = await (await import('tsconfck')).parse(file)
  const asked: boolean | undefined = tsconfig.compilerOptions?.experimentalDecorators
  return asked === undefined || (asked && (language === 'jsx' || !isTaken))
}

async function runVite({ code, map }: Code, { id, language }: Module, isLegacy: boolean): Promise<Code> {
  const vite = await import('vite')
  // JavaScript goes through as TypeScript, and must not lose its unused imports.
  const keepsImports = language === 'jsx' || undefined
  const lang = language === 'ts' ? 'ts' : 'tsx'
  if (vite.transformWithOxc) {
    const legacy = {
      decorator: { legacy: true },
      assumptions: { setPublicClassFields: true },
      typescript: { removeClassFieldsWithoutInitializer: true, onlyRemoveTypeImports: keepsImports },
    }
    return (await vite.transformWithOxc(code, id, { lang, ...(isLegacy && legacy) }, map ?? undefined)) as Code
  }
  const legacy = { experimentalDecorators: true, useDefineForClassFields: false }
  const tsconfigRaw = {
    compilerOptions: { ...(isLegacy && legacy), ...(keepsImports && { verbatimModuleSyntax: true }) },
  }
  return (await vite.transformWithEsbuild(
    code,
    id,
    { loader: lang, target: 'esnext', tsconfigRaw },
    map ?? undefined,
  )) as Code
}

export async function compileLeftovers(result: TransformResult, module: Module, isTaken: boolean): Promise<Code> {
  const isLegacy = result.hasDecorators && (await needsLegacyDecorators(module, isTaken))
  const keepsTypes = module.language !== 'jsx' && !isTaken
  const { code, map } = isLegacy || keepsTypes ? await runVite(result, module, isLegacy) : result
  return { code, map }
}
