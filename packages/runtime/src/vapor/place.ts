/** HTML, SVG or MathML, as Vue numbers them. */
export type Namespace = 0 | 1 | 2

export const NAMESPACE_URIS = [
  'http://www.w3.org/1999/xhtml',
  'http://www.w3.org/2000/svg',
  'http://www.w3.org/1998/Math/MathML',
]

/** Where JSX is drawn, which the JSX itself cannot know. */
export interface Place {
  /** It is all that its component renders, so attributes fall through to it. */
  readonly isRoot?: boolean
  readonly namespace: Namespace
  /** The component whose render, or whose slot content, it is part of. */
  readonly owner?: { readonly refs: Record<string, unknown>; readonly type: { __scopeId?: string } }
  /** A parent with vnodes draws it, so Vue does not know its owner. */
  readonly isAdopted?: boolean
  readonly slotted?: string[] | null
}

export const inside = (place: Place, namespace: Namespace): Place => ({ ...place, isRoot: false, namespace })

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
