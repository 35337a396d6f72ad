// What hot reload needs from a file's name and text.
import type * as t from '@babel/types'
import type { Host } from '../compilation.js'
import { hash } from './file-id.js'

function textOutside(code: string, nodes: readonly t.Node[]): string {
  let text = ''
  let position = 0
  for (const { start, end } of [...nodes].sort((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    text += code.slice(position, Math.max(position, start ?? 0))
    position = Math.max(position, end ?? 0)
  }
  return text + code.slice(position)
}

export function hotModule(code: string, filename: string): Host['hot'] {
  // The loader of a `.vue` file reloads it.
  if (!filename || /\.vue([?.][^/\\]*)?$/.test(filename)) return undefined
  return {
    id: hash(filename),
    signature: (unrelated) => hash(unrelated ? textOutside(code, unrelated) : ''),
  }
}
