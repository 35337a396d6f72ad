// The option `scopeId`, for the bundlers in which a sheet can be scoped.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { mayImportScopedSheet, SCOPE_OF_VUE_FILE } from '@hewn/compiler-core/features/scoped-css/requests'
import type { Module } from './files.js'

const SCOPED_BLOCK = /<style\s(?:[^>]*\s)?scoped[\s=>/]/

interface Package {
  readonly name: string
  readonly folder: string
}

/** The nearest one that has a name. */
function packageAround(folder: string): Package | undefined {
  const manifest = join(folder, 'package.json')
  const { name } = (existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8').trim()) : {}) as { name?: string }
  if (name) return { name, folder }
  return dirname(folder) === folder ? undefined : packageAround(dirname(folder))
}

/**
 * An id outlasts edits, and is the same for the server and the client on any machine. The package's name keeps apart
 * two libraries that both have a `src/Button.tsx`.
 */
export function scopeIdFor({ file }: Module, source: string, project: string): string {
  // The file may be virtual.
  if (file.endsWith('.vue'))
    return existsSync(file) && SCOPED_BLOCK.test(readFileSync(file, 'utf8')) ? SCOPE_OF_VUE_FILE : ''
  if (!mayImportScopedSheet(source)) return ''
  const { name, folder } = packageAround(dirname(file)) ?? { name: '', folder: project }
  const path = relative(folder, file).replaceAll(sep, '/')
  return `data-v-${createHash('sha256').update(`${name}/${path}`).digest('hex').slice(0, 8)}`
}
