// Which exports of a module its importers may use, as far as their text shows.
import { readFile } from 'node:fs/promises'
import { basename, dirname } from 'node:path'

/** What the nodes of all Vite's module graphs share. */
export interface Importable {
  readonly id: string | null
  readonly url: string
  readonly file: string | null
  readonly importers: ReadonlySet<Importable>
}

/** Whether the text takes all exports of the file at once. */
function takesAll(text: string, file: string): boolean {
  const names = [basename(file).split('.')[0], basename(dirname(file))]
  const specifiers = [...text.matchAll(/\*[\s\w$]*\bfrom\s*['"](.+?)['"]/g)].map(
    ([, path]) => basename(path).split('.')[0],
  )
  return text.includes('import.meta.glob') || specifiers.some((one) => !one || names.includes(one))
}

export async function importedNames({ file, importers }: Importable, names: readonly string[]): Promise<string[]> {
  // A virtual module has no text to read.
  const texts = await Promise.all([...importers].map((one) => readFile(one.file ?? '', 'utf8').catch(() => undefined)))
  const uses = (text: string | undefined, name: string): boolean =>
    text === undefined || text.includes(name) || takesAll(text, file ?? '')
  return names.filter((name) => name === 'default' || name === '*' || texts.some((text) => uses(text, name)))
}
