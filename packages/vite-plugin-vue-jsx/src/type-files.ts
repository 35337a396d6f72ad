// The files that modules take their props from. `addWatchFile` will not do in a server: Vite would count them as imports,
// and does not compile a module again for an edit to one that it really imports.
import { resolve } from 'node:path'
import type { ViteDevServer } from 'vite'

interface Graph<Module> {
  getModuleById(id: string): Module | undefined
  invalidateModule(module: Module): void
}

export class TypeFiles {
  /** A module stays listed, so that it is updated when a deleted file comes back. */
  private readonly readers = new Map<string, Set<string>>()
  private server: ViteDevServer | undefined

  /** With hot reload off, the next request must still get new code. */
  watchIn(server: ViteDevServer): void {
    this.server = server
    server.watcher.on('all', (_, file) => this.invalidateReaders(file, server.moduleGraph))
  }

  note(id: string, files: readonly string[]): void {
    for (const file of files) {
      // It may be outside the root.
      if (!this.readers.has(file)) this.server?.watcher.add(file)
      this.readers.set(file, (this.readers.get(file) ?? new Set<string>()).add(id))
    }
  }

  /** The modules of an edited file, and those that have to be compiled again because of it. */
  withReaders<Module>({ file, modules }: { file: string; modules: Module[] }, graph: Graph<Module>): Module[] {
    return [...new Set([...modules, ...this.invalidateReaders(file, graph)])]
  }

  private invalidateReaders<Module>(file: string, graph: Graph<Module>): Module[] {
    const modules = [...(this.readers.get(resolve(file)) ?? [])].flatMap((id) => graph.getModuleById(id) ?? [])
    for (const module of modules) graph.invalidateModule(module)
    return modules
  }
}
