import { join, relative, resolve, sep } from 'node:path'
import type { TransformOptions } from '@hewn/compiler'
import { describe } from '@hewn/compiler-core'
import { asksForScope } from '@hewn/compiler-core/features/scoped-css/requests'
import { END_OF_TAG, idHint, moduleFilter, type Module } from '@hewn/unplugin-vue-jsx/core/files'
import { PLUGIN_NAME } from '@hewn/unplugin-vue-jsx/core/name'
import { compileModule, openProject, type Project } from '@hewn/unplugin-vue-jsx/core/project'
import { report, reportInBuild } from '@hewn/unplugin-vue-jsx/core/rollup-report'
import { scopeIdFor } from '@hewn/unplugin-vue-jsx/core/scope-id'
import type { Plugin, ResolvedConfig } from 'vite'
import { spaceForAutoImports } from './auto-imports.js'
import { babelPluginsFor } from './babel-typescript.js'
import { addedConfig, bundledHelpers } from './config.js'
import { withLegacyDecorators } from './decorators.js'
import { unwrapHooksForVite3, hasAfterUpdateEvent } from './early-vite.js'
import { createHotUpdates } from './hot-update.js'
import { isJsxModule, onlyJsx, scriptIdOf } from './jsx-module.js'
import { compileLeftovers, ownTransformOf, withJsxInject, type OwnTransform } from './leftovers.js'
import type { Options } from './options.js'
import { addBeforePost, moveToEndOfPre } from './order.js'
import { scanInEsbuild, scanInRolldown } from './scan.js'
import { scopedSheets } from './scoped-sheets.js'
import { TypeFiles } from './type-files.js'

export type { Options }

const PACKAGE_NAME = '@hewn/vite-plugin-vue-jsx'

export default function vueJsx(given: Options = {}): Plugin {
  const { tsTransform: _tsTransform, tsPluginOptions: _tsPluginOptions, ...shared } = given
  const moduleOf = moduleFilter(given)
  // Rolldown and tsdown take this plugin too, and call none of Vite's own hooks.
  let project: Project = openProject(shared, process.cwd(), PACKAGE_NAME)
  let config: ResolvedConfig | undefined
  let vite: OwnTransform = { takes: () => true }
  let isHot = false
  let parser: TransformOptions['parser']
  const typeFiles = new TypeFiles()
  const hot = createHotUpdates(typeFiles)

  function optionsFor(module: Module, source: string, isServer: boolean | undefined): TransformOptions {
    const isServing = config?.command === 'serve'
    return {
      ...project.options,
      parser,
      babelPlugins: babelPluginsFor(module, given),
      sourceMap: !config || isServing || !!config.build.sourcemap,
      hmr: isHot && !isServer && 'vite',
      ssr: !!isServer,
      ssrModule: config && isServer ? relative(config.root, module.file).replaceAll(sep, '/') : '',
      scopeId: config ? scopeIdFor(module, source, config.root) : '',
    }
  }

  /** It runs after the project's other plugins, and resolves only what Vite could not, as from a linked package. */
  const late: Plugin = {
    name: `${PLUGIN_NAME}:late`,
    resolveId: {
      filter: { id: /^vue$/ },
      handler(id) {
        return id === 'vue' ? this.resolve(id, join(config?.root ?? '', 'index.html'), { skipSelf: true }) : undefined
      },
    },
    transform: {
      filter: given.vue2Syntax ? {} : { id: idHint(given), code: END_OF_TAG },
      handler(source, id, context) {
        // Vue's plugin leaves a plain script in the module of its `.vue` file.
        const hasWork = END_OF_TAG.test(source) || (given.vue2Syntax && id.endsWith('.vue'))
        const module = hasWork ? moduleOf(id) : undefined
        if (!module) return undefined
        // The main plugin has already compiled a script, so only JSX that a later plugin added is left.
        const options = optionsFor(module, source, context?.ssr)
        const again = module.kind !== 'other' && {
          babelPlugins: [],
          resolveType: false,
          hmr: false as const,
          ssrModule: '',
          scopeId: '',
        }
        const { code, map, diagnostics } = compileModule(source, module, { ...options, ...again })
        // It has no JSX, or is no script at all.
        if (code === source) return undefined
        report(diagnostics, this)
        return { code, map }
      },
    },
  }

  const main: Plugin = {
    name: PLUGIN_NAME,
    // Before Vite's own transform, which would compile the JSX for React.
    enforce: 'pre',

    config(this: { meta?: { rolldownVersion?: string } } | undefined, userConfig) {
      project = openProject(shared, resolve(userConfig.root ?? '.'), PACKAGE_NAME)
      const scan = this?.meta?.rolldownVersion ? scanInRolldown : scanInEsbuild
      return addedConfig(
        userConfig,
        project,
        scan((file) => !!moduleOf(file)),
      )
    },

    ...hot.hooks,

    // `ssr` in the config stands only for the environment of that name.
    configEnvironment: () => ({ resolve: bundledHelpers(project) }),

    async configResolved(resolved) {
      config = resolved
      vite = ownTransformOf(resolved)
      // Plugins that read JSX, such as Vue's inspector and UnoCSS, count on `enforce: 'pre'` to come first.
      moveToEndOfPre(resolved, PLUGIN_NAME)
      // Configs are typed for one plugin, so these are not returned beside it.
      const added = [
        late,
        scopedSheets(resolved),
        ...(given.optimize ? [spaceForAutoImports((id) => !!moduleOf(id))] : []),
      ]
      addBeforePost(resolved, added)
      unwrapHooksForVite3(resolved, [main, ...added])
      // From Vite 8 on.
      parser = (await import('vite')).parseSync
      const { command, isProduction, server } = resolved
      const wantsHot = command === 'serve' && !isProduction && server.hmr !== false && given.hmr !== false
      isHot = wantsHot && (await hasAfterUpdateEvent())
    },

    resolveId: {
      filter: { id: /\/runtime|[?&]scoped/ },
      async handler(id, importer, options) {
        if (!config && asksForScope(id)) this.error(`${id}: ${describe('unscoped-sheet')}`)
        const file = project.runtimeFiles.get(id)
        return file && ((await this.resolve(id, importer, { ...options, skipSelf: true })) ?? file)
      },
    },

    transform: {
      filter: { id: idHint(given) },
      async handler(source, id, context) {
        const module = moduleOf(scriptIdOf(id))
        if (!module || module.kind === 'other') return undefined
        const options = optionsFor(module, source, context?.ssr)
        const first = compileModule(source, module, options)
        const isJsx = module.language === 'jsx'
        let result = isJsx ? withLegacyDecorators(first, source, module, options) : first
        if (config?.command === 'serve') typeFiles.note(id, result.dependencies)
        else for (const file of result.dependencies) this.addWatchFile(file)
        if (isJsxModule(id)) result = onlyJsx(result, source, id, module.language)
        else {
          if (config?.command === 'serve') report(first.diagnostics, this)
          else reportInBuild(first.diagnostics, source, module, this)
          if (options.hmr) hot.note(id, result.hot)
        }
        const isTaken = vite.takes(module)
        const compiled = isJsx
          ? { code: result.code, map: result.map }
          : await compileLeftovers(result, module, isTaken)
        const output = isTaken ? compiled : withJsxInject(compiled, module, vite)
        return output.code === source ? undefined : output
      },
    },
  }
  return main
}
