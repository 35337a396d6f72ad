import { hasOpaqueSpread } from '../../analyze/placement.js'
import type { Child, Element } from '../../ir/index.js'

/** Children with fragments dissolved, since Vue 2 has none. */
export const flatten = (children: readonly Child[]): readonly Child[] =>
  children.some(({ kind }) => kind === 'fragment')
    ? children.flatMap((child) => (child.kind === 'fragment' && !child.comments ? flatten(child.children) : child))
    : children

// Names that Vue 2 does not reserve: it looks each up as a component first.
const UNRESERVED = ['color-profile', 'metadata', 'mpath', 'set', 'stop', 'font', 'keygen', 'math', 'rb', 'slot']
const UNRESERVED_FAMILIES = [/^fe[A-Z]/, /.Gradient$/, /^animate./]

const isUnreserved = (name: string): boolean =>
  UNRESERVED.includes(name) || UNRESERVED_FAMILIES.some((family) => family.test(name))

/** Whether `createElement` is sure to make one plain element of it. A spread could bring an `is`. */
export const isReserved = (element: Element): boolean =>
  element.tag.kind === 'native' && !isUnreserved(element.tag.name) && !hasOpaqueSpread(element)

/** Whether the child is exactly one vnode, or text. A component may render a list. */
export function isSingle(child: Child): boolean {
  if (child.kind === 'conditional') return child.branches.every(({ content }) => isSingle(content))
  return child.kind === 'text' || (child.kind === 'element' && isReserved(child))
}
