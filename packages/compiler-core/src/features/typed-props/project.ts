// The project's `vue/compiler-sfc`, and the files that it reads types from. This is the only part that needs Node.
import { readFileSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type * as Sfc from 'vue3/compiler-sfc'

export type SfcCompiler = typeof Sfc

/** The part of the compiler's context through which it reaches other files. */
export type Access = Required<Pick<Sfc.SimpleTypeResolveContext, 'filename' | 'fs' | 'deps'>>

interface Reading<Result> {
  readonly result: Result
  /** The project's own files that the compiler used. */
  readonly found: readonly string[]
  /** The files that it read from the disk. */
  readonly opened: ReadonlySet<string>
}

const isInstalled = (file: string): boolean => /[/\\]node_modules[/\\]/.test(file)

/** TypeScript asks for `Card.vue` as `Card.vue.ts`. */
const onDisk = (file: string): string => resolve(file.replace(/(?<!\.d)\.vue\.ts$/, '.vue'))

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile()
  } catch {
    return false
  }
}

/** The project, as seen from one file. */
export class TypeProject {
  /** The other files that its props and events were read from. Those of installed packages are left out. */
  readonly dependencies: string[] = []

  /** The name may have a bundler's query. */
  constructor(private readonly filename: string) {}

  private get file(): string {
    return resolve(this.filename.replace(/(?<=\.\w+)\?.*/s, '') || 'unknown.tsx')
  }

  /** Gives nothing before Vue 3.3, with no Vue, and in a web page. */
  loadCompiler(): SfcCompiler | undefined {
    for (const folder of [() => dirname(this.file), () => process.cwd()]) {
      try {
        const compiler = createRequire(join(folder(), 'package.json'))('vue/compiler-sfc') as Partial<SfcCompiler>
        return compiler.resolveTypeElements && (compiler as SfcCompiler)
      } catch {
        // A linked package may have no Vue of its own.
      }
    }
    return undefined
  }

  /**
   * Runs `read` on the files as they are now. The compiler's cache would hide an edit to a base type, and which files a
   * type came from. So the project's files never stay in it, and `read` runs again if Vue's plugin had left one there.
   */
  withoutCache<Result>(compiler: SfcCompiler, read: (access: Access) => Result): Result {
    const known = new Set<string>()
    let reading: Reading<Result>
    let isStale: boolean
    do {
      reading = this.readOnce(read)
      const { found, opened } = reading
      // A file that was used but not opened came from the cache. Once it is known, it is no longer there.
      isStale = found.some((file) => !known.has(file) && !opened.has(file))
      for (const file of found) known.add(file)
      for (const file of known) compiler.invalidateTypeCache(file)
    } while (isStale)
    this.dependencies.push(...[...known].filter((file) => file !== this.file))
    return reading.result
  }

  private readOnce<Result>(read: (access: Access) => Result): Reading<Result> {
    const found = new Set<string>()
    const opened = new Set<string>()
    const fs: Access['fs'] = {
      fileExists(file) {
        const exists = isFile(onDisk(file))
        if (exists) found.add(file)
        return exists
      },
      readFile(file) {
        opened.add(onDisk(file))
        return readFileSync(onDisk(file), 'utf8').replace(/^\uFEFF/, '')
      },
      realpath: (file) => realpathSync(onDisk(file)),
    }
    const result = read({ filename: this.file.replaceAll('\\', '/'), fs, deps: found })
    return { result, found: [...found].map(onDisk).filter((file) => !isInstalled(file)), opened }
  }
}
