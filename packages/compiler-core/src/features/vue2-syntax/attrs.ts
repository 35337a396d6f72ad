// Vue 3 has `class`, `style` and the listeners in `$attrs`. Vue 2 gives the first two to the root, whatever else happens.
import type * as t from '@babel/types'
import { endsOf, type KeyRead } from '../../syntax/flow.js'
import { isFunction, isJsx, keyName } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { findOption, holderOfKey, stopsInheriting, type Holder } from '../../analyze/holder.js'
import type { Gap } from './idiom.js'
import type { Script } from './script.js'

/** As `attrs={…}`, or under that key, alone or spread among others. */
export function isAttrsGroup(node: t.Node, tree: Tree): boolean {
  const use = useOf(node, tree)
  if (use.kind === 'attribute') return use.name === 'attrs'
  if (use.kind === 'property') return keyName(use.property) === 'attrs'
  return (
    use.kind === 'part' && use.whole.type === 'SpreadElement' && isAttrsGroup(tree.parentOf(use.whole) as t.Node, tree)
  )
}

/** Whether the code places the class itself: it reads that, or gives all the attributes to the root. */
export function placesClass(end: t.Node, tree: Tree): boolean {
  if (end.type === 'ObjectPattern') return end.properties.some((one) => keyName(one) === 'class')
  const use = useOf(end, tree)
  if (use.kind === 'object') return keyName(use.member) === 'class'
  // Some of the attributes are picked for the root.
  if (use.kind === 'argument') return useOf(use.call, tree).kind === 'spread-attribute' && placesClass(use.call, tree)
  const isPassed = isAttrsGroup(end, tree) || use.kind === 'spread-attribute'
  const element = isPassed && tree.isInJsx(end) ? tree.findAncestor(end, isJsx) : undefined
  const given = element && useOf(element, tree)
  return given?.kind === 'result' && !tree.findAncestor(given.fn, isJsx)
}

/** As in `Object.assign((props) => …, { inheritAttrs: false })`. */
function isForFunction(options: t.Node, tree: Tree): boolean {
  const use = useOf(options, tree)
  return use.kind === 'argument' && isFunction(use.call.arguments[0])
}

/** `mentions` is each read of `$attrs` and `attrs`, and `objects` each object that has the option `inheritAttrs`. */
export function findAttrsGaps(
  mentions: readonly KeyRead[],
  objects: readonly t.ObjectExpression[],
  script: Script,
): Gap[] {
  const { tree } = script
  const gaps: Gap[] = []
  const placingClass = new Set<Holder>()
  for (const mention of mentions) {
    const holder = holderOfKey(mention, script)
    if (!holder) continue
    const ends = endsOf(mention.node, tree)
    if (ends.some((end) => placesClass(end, tree))) placingClass.add(holder)
    if (!stopsInheriting(holder) && ends.some((end) => isAttrsGroup(end, tree)))
      gaps.push({ kind: 'attrs-passed-on', node: mention.node })
  }
  for (const object of objects.filter(
    (one) =>
      stopsInheriting(one) && !placingClass.has(one) && !findOption(one, 'functional') && !isForFunction(one, tree),
  ))
    gaps.push({ kind: 'inherit-attrs', node: findOption(object, 'inheritAttrs') as t.Node })
  return gaps
}
