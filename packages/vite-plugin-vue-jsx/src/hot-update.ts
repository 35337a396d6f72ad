// Tells the page of an edit. If only JSX has changed, Vite's own update is left out, since it would run the module again.
import type { TransformResult } from '@hewn/compiler'
import type { Edit } from '@hewn/runtime/features/hot-reload/vite'
import type { HmrContext, Plugin, ViteDevServer } from 'vite'
import { importedNames, type Importable } from './importers.js'
import { isJsxModule } from './jsx-module.js'
import type { TypeFiles } from './type-files.js'

type Summary = TransformResult['hot']
type Context = Pick<HmrContext, 'read' | 'server'>

const isStyle = ({ url }: Importable): boolean => /\.(css|less|s[ac]ss|styl|stylus|pcss|postcss)($|\?)/.test(url)

/** It clears the error overlay. And if a page's first update finds an overlay, Vite reloads the page. */
const sendEmptyUpdate = (server: ViteDevServer): void => server.ws.send({ type: 'update', updates: [] })

export function createHotUpdates(typeFiles: TypeFiles): {
  note: (id: string, summary: Summary) => void
  hooks: Partial<Plugin>
} {
  /** Of the last version of each module that compiled. */
  const summaries = new Map<string | null, Summary>()

  async function isJsxEdit(module: Importable, { read, server }: Context): Promise<boolean> {
    const before = summaries.get(module.id)
    if (!before) return false
    // An editor may have emptied the file, and not yet written it.
    await read()
    await server.transformRequest(module.url).catch((error: Error) => {
      server.config.logger.error(error.message, { timestamp: true })
      sendEmptyUpdate(server)
      throw error
    })
    const after = summaries.get(module.id)
    const isJsxOnly = after?.script === before.script
    const imported = await importedNames(module, [...before.exports, ...(after?.exports ?? [])])
    const edit: Edit = { path: module.id as string, imported, imports: isJsxOnly ? after.imports : undefined }
    server.ws.send('hewn:edit', edit)
    if (!isJsxOnly) return false
    server.config.logger.info(`hmr update ${module.url} (JSX only)`, { clear: true, timestamp: true })
    sendEmptyUpdate(server)
    return true
  }

  async function modulesToUpdate<Module extends Importable>(modules: Module[], context: Context): Promise<Module[]> {
    const left: Module[] = []
    // Tailwind makes a style sheet depend on the files whose classes it has read.
    for (const module of modules.filter(({ id }) => !isJsxModule(id)))
      left.push(
        ...((await isJsxEdit(module, context)) ? ([...module.importers].filter(isStyle) as Module[]) : [module]),
      )
    return left
  }

  return {
    note: (id, summary) => void summaries.set(id, summary),
    // They come last, since a plugin that finds no script among the modules may reload the page.
    hooks: {
      hotUpdate: {
        order: 'post',
        handler(context) {
          const { name, moduleGraph } = this.environment
          const modules = typeFiles.withReaders(context, moduleGraph)
          return name === 'client' && context.type !== 'delete' ? modulesToUpdate(modules, context) : modules
        },
      },
      // Before Vite 6.
      handleHotUpdate: {
        order: 'post',
        handler: (context) => modulesToUpdate(typeFiles.withReaders(context, context.server.moduleGraph), context),
      },
      configureServer(server) {
        const { ws, moduleGraph, reloadModule } = server
        typeFiles.watchIn(server)
        ws.on('hewn:run', (id: string) => {
          const module = summaries.has(id) && moduleGraph.getModuleById(id)
          if (module) void reloadModule(module)
        })
      },
    },
  }
}
