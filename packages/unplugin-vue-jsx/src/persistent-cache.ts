// A persistent cache knows a loader by its path, and does not notice when its options change, as with another Vue.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { TransformOptions } from '@hewn/compiler'

type Cache = boolean | { type?: string; version?: string }

export interface CacheConfig {
  readonly cache?: Cache
  /** Rspack 1 has its cache here. */
  readonly experiments?: { readonly cache?: Cache }
}

/** The names that webpack and Rspack have for it. */
const PERSISTENT = ['filesystem', 'persistent']

/** Invalidates the bundler's cache whenever Hewn would compile the same source differently. */
export function versionCache(
  { cache, experiments }: CacheConfig,
  { babelPlugins: _, ...options }: TransformOptions,
): void {
  for (const one of [cache, experiments?.cache]) {
    if (typeof one !== 'object' || !PERSISTENT.includes(one.type ?? '')) continue
    const { version } = JSON.parse(readFileSync(join(__dirname, '../package.json'), 'utf8')) as { version: string }
    one.version = createHash('sha256')
      .update(JSON.stringify([one.version, version, options]))
      .digest('hex')
  }
}
