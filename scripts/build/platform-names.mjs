// Runs `platform.mjs` of `language`, and puts its lists in its place. The packages that it reads are far too large to ship.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from '../workspace.mjs'

/** The packages whose names the lists hold. */
const SOURCES = ['@webref/events', 'html-tags', 'html-tags2', 'svg-tags', 'ts-key-enum']

const FILE = /language[/\\]src[/\\]platform\.mjs$/

async function listsOf(path) {
  const lists = Object.entries(await import(pathToFileURL(path).href))
  return lists.map(([name, list]) => `export const ${name} = ${JSON.stringify(list)}`).join('\n')
}

export const platformNames = { name: 'platform-names', load: { filter: { id: FILE }, handler: listsOf } }

export const platformNamesForEsbuild = {
  name: 'platform-names',
  setup: (build) => build.onLoad({ filter: FILE }, async ({ path }) => ({ contents: await listsOf(path) })),
}

/** The folders of the packages that a module takes its lists from. */
export const sourcesOf = (id) => (FILE.test(id) ? SOURCES.map((name) => join(root, 'node_modules', name)) : [])
