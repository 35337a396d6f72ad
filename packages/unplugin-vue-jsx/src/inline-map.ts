// esbuild takes a plugin's source map only as a comment, and reads only the last one in a file.
import { readFile } from 'node:fs/promises'
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { SourceMap } from '@hewn/compiler'
import remapping from '@jridgewell/remapping'

const MAP_COMMENT = /(?<=^[ \t]*\/[/*][#@] sourceMappingURL=)[^\s*]+/gm

/** Chains our map to the one that the source names, if another tool generated the file. */
async function throughInputMap(map: SourceMap, source: string, file: string): Promise<object> {
  const address = source.match(MAP_COMMENT)?.at(-1)
  if (!address) return map
  const isInline = address.startsWith('data:')
  try {
    const url = new URL(address, pathToFileURL(file))
    const input = isInline ? await (await fetch(url)).text() : await readFile(url, 'utf8')
    return remapping(map, (_, context) => {
      if (context.depth > 1) return null
      // A map's sources are relative to the map.
      if (!isInline) context.source = address
      return input
    })
  } catch {
    // As in esbuild, a map that is missing or broken stops no build.
    return map
  }
}

export async function mapComment(map: SourceMap, source: string, file: string): Promise<string> {
  // A source is a URL, which a `#` in a folder's name would cut short.
  const whole = await throughInputMap({ ...map, sources: [encodeURIComponent(basename(file))] }, source, file)
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(whole)).toString('base64')}`
}
