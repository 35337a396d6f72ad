// What the compiler needs from a file's name and text.
import type { BabelFile } from '@babel/core'
import type * as t from '@babel/types'
import type { Host } from '@hewn/compiler'

function hash(text: string): string {
  let value = 5381
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    // White space and a byte order mark vary with the editor that saved the file.
    if (code > 32 && code !== 0xfeff) value = (Math.imul(value, 33) ^ code) >>> 0
  }
  return value.toString(36)
}

function textOutside(code: string, nodes: readonly t.Node[]): string {
  let text = ''
  let position = 0
  for (const { start, end } of [...nodes].sort((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    text += code.slice(position, Math.max(position, start ?? 0))
    position = Math.max(position, end ?? 0)
  }
  return text + code.slice(position)
}

export function lazyFileId({ code, opts }: BabelFile): () => string {
  let id: string | undefined
  return () => (id ??= hash(code || (opts.filename ?? '')))
}

export function hotModule({ code, opts: { filename, cwd } }: BabelFile): Host['hot'] {
  // The loader of a `.vue` file reloads it.
  if (!filename || /\.vue($|[?.])/.test(filename)) return undefined
  return {
    id: hash(cwd && filename.startsWith(cwd) ? filename.slice(cwd.length) : filename),
    signature: (unrelated) => hash(unrelated ? textOutside(code ?? '', unrelated) : ''),
  }
}
