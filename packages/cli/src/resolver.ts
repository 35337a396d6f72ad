// From an import to the file of the project that it names.
import fs from 'node:fs'
import { dirname, sep } from 'node:path'
import { CachedInputFileSystem, ResolverFactory, type Resolver } from 'enhanced-resolve'
import { createPathsMatcher, getTsconfig } from 'get-tsconfig'
import { aliasesIn } from './aliases.js'
import type { Package } from './packages.js'

const EXTENSIONS = ['.js', '.jsx', '.ts', '.tsx', '.vue', '.mjs', '.cjs', '.mts', '.cts']

const CONFIG_NAMES = ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json']

const countPackages = (path: string): number => path.split(`${sep}node_modules${sep}`).length

export class Imports {
  private readonly fileSystem = new CachedInputFileSystem(fs, Infinity)
  private readonly resolvers = new Map<string, Resolver>()
  private readonly matchers = new Map<string, (request: string) => string[]>()
  private readonly known = new Map<string, string | undefined>()
  private readonly configs = new Map<string, unknown>()

  /** An installed package is no part of the project, but a linked one is. */
  resolve(request: string, importer: string, owner: Package): string | undefined {
    const folder = dirname(importer)
    const key = `${folder}\0${request}`
    if (!this.known.has(key)) {
      const found = [...this.pathsFor(request, folder), request]
        .map((one) => this.find(one, folder, owner))
        .find(Boolean)
      this.known.set(key, found && countPackages(found) <= countPackages(importer) ? found : undefined)
    }
    return this.known.get(key)
  }

  private find(request: string, folder: string, owner: Package): string | undefined {
    try {
      return this.resolverOf(owner).resolveSync({}, folder, request) || undefined
    } catch {
      return undefined
    }
  }

  private resolverOf({ root, name }: Package): Resolver {
    const resolver =
      this.resolvers.get(root) ??
      ResolverFactory.createResolver({
        fileSystem: this.fileSystem,
        useSyncFileSystemCalls: true,
        extensions: EXTENSIONS,
        extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.jsx': ['.jsx', '.tsx'] },
        conditionNames: ['source', 'import', 'require'],
        mainFields: ['source', 'module', 'main'],
        alias: { ...(name && { [name]: root }), ...aliasesIn(root) },
      })
    this.resolvers.set(root, resolver)
    return resolver
  }

  /** What `paths` and `baseUrl` make of the request. A config that is broken has none. */
  private pathsFor(request: string, folder: string): string[] {
    if (!this.matchers.has(folder)) {
      const matchers = CONFIG_NAMES.flatMap((name) => {
        try {
          const config = getTsconfig(folder, name, this.configs)
          return (config && createPathsMatcher(config)) ?? []
        } catch {
          return []
        }
      })
      this.matchers.set(folder, (one) => matchers.flatMap((match) => match(one)))
    }
    return this.matchers.get(folder)?.(request) ?? []
  }
}
