// Takes children out of an element, and leaves the text around them as it was shown.
import type * as t from '@babel/types'
import type { Element } from '@hewn/compiler-core/ir/index'
import { cleanText } from '@hewn/compiler-core/syntax/jsx'
import type { Migration } from './migration.js'
import { spanOf } from './rewriter.js'

const LAST_LINE = /\r?\n[ \t]*$/
const ENDS_LINE = /^[ \t]*\r?\n/

/** `run` is adjacent text nodes and the children to remove between them. */
function removeFromRun(run: readonly t.Node[], migration: Migration): void {
  const { layout } = migration
  const textOf = (node: t.Node | undefined): string =>
    node?.type === 'JSXText' ? layout.text.slice(node.start as number, node.end as number) : ''
  // A child that has its lines to itself takes them along.
  const lineBefore = (index: number): number =>
    ENDS_LINE.test(textOf(run[index + 1])) ? (LAST_LINE.exec(textOf(run[index - 1]))?.[0].length ?? 0) : 0
  const kept = run.map((node, index) =>
    textOf(node).slice(0, textOf(node).length - (run[index + 1] ? lineBefore(index + 1) : 0)),
  )
  const staysApart = cleanText(kept.join('')) !== run.map((node) => cleanText(textOf(node))).join('')
  run.forEach((node, index) => {
    if (node.type === 'JSXText') return
    const span = spanOf(node)
    if (!staysApart) return migration.remove({ ...span, start: span.start - lineBefore(index) })
    // Two lines of text that meet would be joined with a space.
    migration.remove(span, `{${layout.quote('')}}`)
  })
}

export function removeChildren({ source }: Element, children: readonly t.Node[], migration: Migration): void {
  const going = new Set(children)
  const { openingElement: opening } = source
  if (source.children.every((one) => going.has(one) || (one.type === 'JSXText' && !/[^ \t\r\n]/.test(one.value)))) {
    const start = (opening.end as number) - '>'.length
    const space = /\s/.test(migration.layout.text[start - 1]) ? '' : ' '
    migration.write({ start, end: opening.end as number }, [`${space}/>`])
    return migration.remove({ start: opening.end as number, end: source.end as number })
  }
  let run: t.Node[] = []
  for (const child of [...source.children, undefined]) {
    if (child && (child.type === 'JSXText' || going.has(child))) run.push(child)
    else {
      if (run.some((one) => going.has(one))) removeFromRun(run, migration)
      run = []
    }
  }
}

/** For each child, the comments that stand above it on lines of their own. */
export function notesIn({ source }: Element, { layout }: Migration): Map<t.Node, t.Node[]> {
  const notes = new Map<t.Node, t.Node[]>()
  let pending: t.Node[] = []
  for (const child of source.children) {
    if (child.type === 'JSXText' && /^[ \t]*\r?\n[ \t]*$/.test(child.value)) continue
    const isNote = child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression'
    if (isNote && layout.startsLine(child.start as number)) pending.push(child)
    else {
      notes.set(child, pending)
      pending = []
    }
  }
  return notes
}
