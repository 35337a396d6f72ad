// The fixed part of a tree of elements. It is built once with the DOM's own calls, and then cloned. HTML would not do,
// since its parser rearranges `<table><tr>` and `<p><div>`.
import { among, NAMESPACE_URIS, namespaceIn, namespaceOf, type Namespace, type Place } from './place.js'

/** One drawn copy of a site. */
export interface Copy {
  readonly root: Element
  readonly place: Place
  values: readonly unknown[]
  /** What each setter keeps, by the index of its value. It starts as the setter's node. */
  readonly state: unknown[]
  isUpdate: boolean
  /** Where a listener's handler comes from, if not from `values`. */
  handlerAt: ((index: number) => unknown) | undefined
  /** To run once, outside the effect that calls the setters. */
  afterwards: (() => void)[] | undefined
}

export type Setter = (copy: Copy, index: number) => void

/** Each setter takes the next value. Among the children, a string is text, and a setter is a hole. */
export type Shape = [tag: string, attributes?: Record<string, string>, setters?: Setter[], ...children: ShapeChild[]]
type ShapeChild = Shape | string | Setter

export interface Site {
  /** With the namespace of its root, unless that tag is in more than one. */
  (): [shape: Shape, namespace?: Namespace, scopeId?: string]
  /** By the namespace around it. */
  built?: Built[]
}

/** The way to a node: the first child, or the next sibling, of one found before. */
export type Step = readonly [from: number, isChild: boolean]

export interface Built {
  /** To be cloned, by the ids of scoped CSS that it has. */
  readonly originals: Record<string, Element>
  readonly namespace: Namespace
  /** Node 0 is the root, and each step finds one more. */
  readonly steps: Step[]
  /** For each value, its node. */
  readonly targets: number[]
  /** Children come before their parent, as a `<select>` needs its options before its value. */
  readonly setters: (readonly [setter: Setter, index: number])[]
}

const XLINK = 'http://www.w3.org/1999/xlink'

function build([shape, ownNamespace, scopeId]: ReturnType<Site>, around: Namespace): Built {
  // In this document, an image does not load.
  const inert = document.createElement('template').content.ownerDocument
  const [steps, targets, setters]: [Built['steps'], Built['targets'], Built['setters']] = [[], [], []]

  /** A node gets its step only once something needs it. */
  function way(from: () => number, isChild: boolean): () => number {
    let found = 0
    return () => found || (found = steps.push([from(), isChild]))
  }

  function add(
    [tag, attributes = {}, own = [], ...children]: Shape,
    inherited: Namespace,
    find: () => number,
  ): Element {
    const element = inert.createElementNS(NAMESPACE_URIS[namespaceOf(tag, inherited)], tag)
    if (scopeId) element.setAttribute(scopeId, '')
    for (const name in attributes) {
      if (name.startsWith('xlink:')) element.setAttributeNS(XLINK, name, attributes[name])
      else element.setAttribute(name, attributes[name])
    }
    const waiting = own.map((setter) => [setter, targets.push(find()) - 1] as const)
    let findChild = find
    children.forEach((child, index) => {
      findChild = way(findChild, index === 0)
      if (typeof child === 'function') setters.push([child, targets.push(findChild()) - 1])
      element.append(
        Array.isArray(child) ? add(child, namespaceIn(element), findChild) : typeof child === 'string' ? child : '',
      )
    })
    setters.push(...waiting)
    return element
  }

  const namespace = ownNamespace ?? around
  return { originals: { '': add(shape, namespace, () => 0) }, namespace, steps, targets, setters }
}

export const builtOf = (site: Site, around: Namespace): Built => ((site.built ??= [])[around] ??= build(site(), around))

/** Only the root of a copy has the copy's own place. */
export const placeOf = (node: unknown, { root, place }: Copy): Place =>
  node === root || !place.isRoot ? place : among(place)

let hotSites: Map<string, Site> | undefined

/** Under hot reload, a site whose shape is the same keeps its elements. */
export function hotSite(id: string, site: Site): Site {
  hotSites ??= new Map()
  if (!hotSites.has(id)) hotSites.set(id, site)
  return hotSites.get(id) as Site
}
