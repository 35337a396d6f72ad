import type * as t from '@babel/types'
import { splitDirective } from '@hewn/vue-jsx/names'
import { MAX_BRANCHES } from '@hewn/compiler'
import type { Branch, Root } from '../ir.js'
import type { Site } from '../unit.js'
import { parseElement } from './element.js'
import { attributeName } from './written.js'

const isElse = (node: t.Node | null | undefined): node is t.JSXElement =>
  node?.type === 'JSXElement' &&
  node.openingElement.attributes.some(
    (one) => one.type === 'JSXAttribute' && /^else(-if)?$/.test(splitDirective(attributeName(one))?.name ?? ''),
  )

/** `joined` is the sites that became branches of this one: a `v-if` chain may run on through an array. */
export function parseRoot(site: Site): { root: Root; joined: t.Node[] } {
  const { path, unit } = site
  const { content, condition } = parseElement(path.node, site)
  if (!condition) return { root: content, joined: [] }
  if (condition.name !== 'v-if') unit.fail(condition.source, 'else-without-if', condition.name)

  const branches: Branch[] = [{ test: condition.test, content }]
  const joined: t.Node[] = []
  const siblings = path.parent.type === 'ArrayExpression' ? path.parent.elements : []
  for (let index = Number(path.key) + 1; branches[joined.length].test; index++) {
    const sibling = siblings[index]
    if (!isElse(sibling)) break
    const next = parseElement(sibling, site)
    branches.push({ test: next.condition?.test, content: next.content })
    if (joined.push(sibling) >= MAX_BRANCHES) unit.fail(sibling, 'nesting-too-deep', 'Branches of v-if', MAX_BRANCHES)
  }
  return { root: { kind: 'conditional', branches, source: content.source }, joined }
}
