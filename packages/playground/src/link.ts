// A share link's fragment is `v1.` and then the state as JSON, deflated in the zlib format, in base64url.
// The format's checksum is what finds a damaged link. Links are kept: a later format gets a new prefix.
// `v2.` differs only in that its Vue may be Vapor, which an older playground would take for damage.
import { zlibSync } from 'fflate'
import { toState, type State } from './state.js'

const MAX_BYTES = 2_000_000

/** The browser's own, since it verifies the checksum and can be left at the limit. */
async function inflate(bytes: BlobPart): Promise<string> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader()
  const chunks: BlobPart[] = []
  let size = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if ((size += next.value.length) > MAX_BYTES) throw new RangeError('The link is too large')
    chunks.push(next.value)
  }
  return new Blob(chunks).text()
}

/**
 * Gives nothing for a state that is too large to be opened again. The browser's own compression takes time, in which
 * Back could be pressed, and after which Safari refuses the clipboard.
 */
export function toFragment(state: State): string | undefined {
  const json = new TextEncoder().encode(JSON.stringify(state))
  if (json.length > MAX_BYTES) return undefined
  const base64 = btoa(Array.from(zlibSync(json), (byte) => String.fromCharCode(byte)).join(''))
  const version = state.vue === 'vapor' ? 2 : 1
  return `v${version}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

async function decode(payload: string): Promise<State | undefined> {
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    )
    return toState(JSON.parse(await inflate(bytes)) as State)
  } catch {
    return undefined
  }
}

/** The state in a fragment, or why there is none. A pasted link may have punctuation after it, which is ignored. */
export async function fromFragment(fragment: string): Promise<State | 'damaged' | 'newer'> {
  const [, version, payload] = /^v(\d+)\.([\w-]+)/.exec(fragment) ?? []
  if (Number(version) > 2) return 'newer'
  if (version !== '1' && version !== '2') return 'damaged'
  // A dash, or Markdown's `_`, is a letter of base64url too. Only the checksum can tell whether it belongs.
  const shortest = payload.replace(/[-_]{1,3}$/, '').length
  for (let end = payload.length; end >= shortest; end--) {
    const state = await decode(payload.slice(0, end))
    if (state) return state
  }
  return 'damaged'
}
