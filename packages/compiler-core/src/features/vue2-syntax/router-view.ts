// Vue Router 4 draws the page inside a component of its own, so a transition or `keep-alive` around that sees no change.
import type * as t from '@babel/types'
import { builtInNamed } from '../../analyze/tags.js'
import type { Report } from '../../diagnostics.js'
import type { Child, Element, Hole, Markup } from '../../ir/index.js'
import type { Tree } from '../../syntax/tree.js'
import { variableOf } from '../../syntax/uses.js'

const isRouterView = (node: Child): boolean =>
  node.kind === 'element' && node.tag.kind !== 'dynamic' && /^router-?view$/i.test(node.tag.name)

/** The mentions of the variable that holds this JSX, if it is a `<router-view>`. Ask before Babel has compiled it. */
export function routerViewMentions({ root, jsx }: Markup, tree: Tree): readonly t.Node[] {
  const variable = isRouterView(root) ? variableOf(jsx, tree) : undefined
  return variable && !tree.isReassigned(variable) ? tree.referencesOf(variable) : []
}

export function checkRouterView(
  { tag, source, children }: Element,
  mentions: ReadonlySet<t.Node>,
  report: Report,
): void {
  if (tag.kind !== 'named' || !['Transition', 'KeepAlive'].includes(builtInNamed(tag.name) ?? '')) return
  const holdsView = ({ value }: Hole): boolean =>
    value.kind === 'markup' ? isRouterView(value.root) : mentions.has(value.node)
  if (children.some((one) => (one.kind === 'hole' ? holdsView(one) : isRouterView(one))))
    report(
      source.openingElement.name,
      'vue2-only',
      `\`<router-view>\` inside \`<${tag.name}>\``,
      'it outside, with a slot `({ Component }) => …` that has `{Component}` in its place',
    )
}
