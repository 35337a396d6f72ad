// A tree of elements: a clone of its site, and one effect that hands each value to its setter.
import { Hole } from './hole.js'
import { Jsx, type Draw } from './jsx.js'
import { inside, namespaceIn, type Place } from './place.js'
import { builtOf, type Built, type Copy, type Setter, type Site } from './site.js'
import { child, isHydrating, next, renderEffect, setInsertionState, template, TEMPLATE_IS_ROOT } from './vue.js'

/** With a function, the expressions run when what they read has changed. */
type Values = readonly unknown[] | (() => readonly unknown[])

function withIds(original: Element, ids: string): Element {
  const root = original.cloneNode(true) as Element
  const elements = [root, ...Array.from(root.querySelectorAll('*'))]
  for (const id of ids.split(' ').filter(Boolean)) for (const element of elements) element.setAttribute(id, '')
  return root
}

function createRoot({ originals, namespace }: Built, { isRoot, owner, slotted }: Place): Element {
  const plain = originals['']
  if (isHydrating()) return template(`<${plain.localName}>`, isRoot ? TEMPLATE_IS_ROOT : 0, namespace)() as Element
  const ids = (owner?.type.__scopeId ?? '') + (slotted ? ` ${slotted.join(' ')}` : '')
  const root = (originals[ids] ??= withIds(plain, ids)).cloneNode(true) as Element & { $root?: boolean }
  if (isRoot) root.$root = true
  return root
}

export function createCopy(built: Built, place: Place): Copy {
  const { steps, targets } = built
  const nodes: Node[] = [createRoot(built, place)]
  for (const [from, isChild] of steps) nodes.push(isChild ? child(nodes[from] as Element) : next(nodes[from]))
  const state = targets.map((target) => nodes[target])
  return {
    root: nodes[0] as Element,
    place,
    values: state,
    state,
    isUpdate: false,
    afterwards: undefined,
    handlerAt: undefined,
  }
}

export function setAll(setters: Built['setters'], copy: Copy, values: Copy['values']): void {
  copy.values = values
  for (const [setter, index] of setters) setter(copy, index)
}

export function finish({ root, afterwards }: Copy): Element {
  afterwards?.forEach((run) => run())
  return root
}

const drawTree: Draw<Values> = (current, place) => {
  const built = builtOf(current().site as Site, place.namespace)
  const copy = createCopy(built, place)
  if (built.setters.length === 0) return copy.root
  renderEffect(() => {
    const { data } = current()
    setAll(built.setters, copy, typeof data === 'function' ? data() : data)
    copy.isUpdate = true
  })
  return finish(copy)
}

export const tree = (site: Site, key?: unknown, values: Values = []): Jsx<Values> =>
  new Jsx(drawTree, site, key, values)

/** A hole stays a bare text node for as long as it holds text. */
export const content: Setter = ({ values, state, place }, index) => {
  const [value, held] = [values[index], state[index] as Hole | (Text & { $txt?: unknown })]
  if (held instanceof Hole) return held.set(value)
  // Under hydration it is the server's mark.
  const isText = held.$txt !== undefined || held.nodeType === 3
  if ((typeof value === 'string' || typeof value === 'number') && isText) {
    if (held.$txt !== value) held.nodeValue = (held.$txt = value) as string
    return
  }
  if (isText) held.data = ''
  const parent = held.parentNode as Element
  setInsertionState(parent, held)
  state[index] = new Hole(value, inside(place, namespaceIn(parent)))
}
