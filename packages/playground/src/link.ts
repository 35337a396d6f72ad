// A share link's fragment is `v1.` and then the state as JSON, deflated in the zlib format, in base64url.
// The format's checksum is what finds a damaged link. Links are kept: a later format gets a new prefix.
import { OPTION_NAMES, OPTIONS, withDefaults, type State } from './state.js'

const MAX_BYTES = 2_000_000

async function pipe(bytes: BlobPart, stream: GenericTransformStream): Promise<Uint8Array> {
  const reader = new Blob([bytes]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(stream).getReader()
  const chunks: BlobPart[] = []
  let size = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if ((size += next.value.length) > MAX_BYTES) throw new RangeError('The link is too large')
    chunks.push(next.value)
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}

export async function toFragment(state: State): Promise<string> {
  const bytes = await pipe(JSON.stringify(state), new CompressionStream('deflate'))
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return `v1.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

function toState({ source, vue, typescript, options }: State): State | undefined {
  const all = withDefaults(options)
  const isValid =
    typeof source === 'string' &&
    (vue === 2 || vue === 3) &&
    typeof typescript === 'boolean' &&
    OPTION_NAMES.every((name) => typeof all[name] === typeof OPTIONS[name][0])
  return isValid ? { source, vue, typescript, options: all } : undefined
}

/** The state in a fragment, or why there is none. */
export async function fromFragment(fragment: string): Promise<State | 'damaged' | 'newer'> {
  const [, version, payload] = /^v(\d+)\.([\w-]+)$/.exec(fragment) ?? []
  if (Number(version) > 1) return 'newer'
  if (version !== '1') return 'damaged'
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    )
    return (
      toState(JSON.parse(new TextDecoder().decode(await pipe(bytes, new DecompressionStream('deflate')))) as State) ??
      'damaged'
    )
  } catch {
    return 'damaged'
  }
}
