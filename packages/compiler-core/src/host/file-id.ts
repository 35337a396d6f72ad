export function hash(text: string): string {
  let value = 5381
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    // White space and a byte order mark vary with the editor that saved the file.
    if (code > 32 && code !== 0xfeff) value = (Math.imul(value, 33) ^ code) >>> 0
  }
  return value.toString(36)
}

/** Tells the sites of one file from those of another. It leaves out the path, so that a server and a client agree. */
export function lazyFileId(code: string, filename: string): () => string {
  let id: string | undefined
  return () => (id ??= hash(code || filename))
}
