// Vue Router 4 draws the page inside a component of its own, so a transition or `keep-alive` around that sees no change.
import type * as t from '@babel/types'
import { builtInNamed } from '../../analyze/tags.js'
import type { Report } from '../../diagnostics.js'
import type { Element } from '../../ir/index.js'
import type { Tree } from '../../syntax/tree.js'
import { variableOf } from '../../syntax/uses.js'

const isRouterView = (node: t.Node): boolean =>
  node.type === 'JSXElement' && /^router-?view$/i.test((node.openingElement.name as t.JSXIdentifier).name ?? '')

/** The mentions of the variable that holds this JSX, if it is a `<router-view>`. Ask before Babel has compiled it. */
export function routerViewMentions(jsx: t.Node, tree: Tree): readonly t.Node[] {
  const variable = isRouterView(jsx) ? variableOf(jsx, tree) : undefined
  return variable && !tree.isReassigned(variable) ? tree.referencesOf(variable) : []
}

export function checkRouterView({ tag, source }: Element, mentions: ReadonlySet<t.Node>, report: Report): void {
  if (tag.kind !== 'named' || !['Transition', 'KeepAlive'].includes(builtInNamed(tag.name) ?? '')) return
  const children = source.children.map((one) => (one.type === 'JSXExpressionContainer' ? one.expression : one))
  if (children.some((one) => isRouterView(one) || mentions.has(one)))
    report(
      source.openingElement.name,
      'vue2-only',
      `\`<router-view>\` inside \`<${tag.name}>\``,
      'it outside, with a slot `({ Component }) => …` that has `{Component}` in its place',
    )
}
