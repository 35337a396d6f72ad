/** HTML, SVG or MathML, as Vue numbers them. */
export type Namespace = 0 | 1 | 2

export const NAMESPACE_URIS = [
  'http://www.w3.org/1999/xhtml',
  'http://www.w3.org/2000/svg',
  'http://www.w3.org/1998/Math/MathML',
]

interface Owner {
  readonly attrs: Record<string, unknown>
  readonly refs: Record<string, unknown>
  readonly type: { readonly __scopeId?: string; readonly inheritAttrs?: boolean }
}

/** Where JSX is drawn, which the JSX itself cannot know. */
export interface Place {
  /** It is all that its component renders, so attributes fall through to it. */
  readonly isRoot?: boolean
  /** It is in no element of its slot, so the slot's fallback depends on it. */
  readonly isSlotRoot?: boolean
  readonly namespace: Namespace
  /** The component whose render, or whose slot content, it is part of. */
  readonly owner?: Owner
  /** A parent with vnodes draws it, so Vue does not know its owner. */
  readonly isAdopted?: boolean
  readonly slotted?: string[] | null
}

/** The place of an item of a list or a fragment. */
export const among = (place: Place): Place => ({ ...place, isRoot: false })

/** The place of an element's child. */
export const inside = (place: Place, namespace: Namespace): Place => ({ ...among(place), isSlotRoot: false, namespace })

export const namespaceOf = (tag: string, around: Namespace): Namespace =>
  tag === 'svg' ? 1 : tag === 'math' ? 2 : around

export function namespaceIn(parent: Element): Namespace {
  const holdsHtml = parent.localName === 'foreignObject' || /html/.test(parent.getAttribute('encoding') ?? '')
  return holdsHtml ? 0 : (NAMESPACE_URIS.indexOf(parent.namespaceURI as string) as Namespace)
}

let current: Namespace = 0

/** Vue passes no namespace to a component or a slot, so they take that of whatever draws them. */
export const currentNamespace = (): Namespace => current

export function withNamespace<Result>(namespace: Namespace, draw: () => Result): Result {
  const outer = current
  current = namespace
  try {
    return draw()
  } finally {
    current = outer
  }
}
