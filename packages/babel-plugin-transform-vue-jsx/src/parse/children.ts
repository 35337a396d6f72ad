import type * as t from '@babel/types'
import { MAX_BRANCHES } from '@hewn/compiler'
import type { Branch, Child } from '../ir.js'
import type { Jsx, Site } from '../unit.js'
import { parseElement } from './element.js'
import { cleanText } from './text.js'

interface Children {
  children: Child[]
  /** The parent's own comments, and those that no child follows. */
  comments: t.Comment[] | undefined
}

export function parseChildren(
  parent: Jsx,
  site: Site,
  key: t.Expression | undefined,
  own: t.Comment[] | undefined,
): Children {
  const children: Child[] = []
  let comments: t.Comment[] | undefined
  /** The `v-if` chain that a `v-else` would join, and the number of children up to it. */
  let chain: { branches: Branch[]; end: number } | undefined

  function addElement(source: Jsx): void {
    const { content, condition } = parseElement(source, site, key, comments)
    if (!condition) return void children.push(content)
    const branch = { test: condition.test, content }
    if (condition.name === 'v-if') {
      const branches = [branch]
      chain = { branches, end: children.push({ kind: 'conditional', branches, source }) }
      return
    }
    const between = chain && children.splice(chain.end)
    if (!chain || between?.some((child) => child.kind !== 'text' || child.value.trim())) {
      return site.unit.fail(condition.source, 'else-without-if', condition.name)
    }
    // Each branch is one more level of `?:` for Babel to recurse into.
    if (chain.branches.push(branch) > MAX_BRANCHES)
      site.unit.fail(source, 'nesting-too-deep', 'Branches of v-if', MAX_BRANCHES)
    if (!condition.test) chain = undefined
  }

  for (const source of parent.children) {
    if (source.type === 'JSXText') {
      const value = cleanText(source.value)
      if (!value) continue
      children.push({ kind: 'text', value, source, comments })
    } else if (source.type === 'JSXElement' || source.type === 'JSXFragment') {
      addElement(source)
    } else if (source.expression.type === 'JSXEmptyExpression') {
      const inner = source.expression.innerComments
      if (inner) comments = [...(comments ?? []), ...inner]
      continue
    } else if (
      source.expression.type === 'StringLiteral' &&
      source.expression.value &&
      source.type !== 'JSXSpreadChild'
    ) {
      children.push({ kind: 'text', value: source.expression.value, source, comments })
    } else {
      children.push({
        kind: 'hole',
        value: source.expression,
        spread: source.type === 'JSXSpreadChild',
        source,
        comments,
      })
    }
    comments = undefined
  }
  return { children, comments: comments ? [...(own ?? []), ...comments] : own }
}
