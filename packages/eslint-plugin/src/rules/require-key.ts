// A row of a list that has no `key`.
import type * as t from '@babel/types'
import type { Child } from '@hewn/compiler-core/ir/index'
import { findPlain, hasSpread, nativeName } from '@hewn/compiler-core/ir/queries'
import { childrenOf } from '@hewn/compiler-core/ir/visit'
import { ROW_ARGUMENTS } from '@hewn/compiler-core/lower/value'
import { isCall, isFunction, methodName } from '@hewn/compiler-core/syntax/nodes'
import { resolve } from '@hewn/compiler-core/syntax/origin'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { useOf, usesOf, variableOf, type Use } from '@hewn/compiler-core/syntax/uses'
import { resultsOf, walk } from '@hewn/compiler-core/syntax/walk'
import type { Rule } from 'eslint'
import { compiled, type CompiledScript } from '../compiled.js'
import { reportAll, warningAt, type Problem } from '../report.js'

const ON_ELEMENT =
  'This row has no `key`, so its state stays behind when the list changes. Add one, such as `key={item.id}`.'
const ON_FRAGMENT = 'This row has no `key`, and `<>` cannot take one. Write `<Fragment key={item.id}>`.'

/** The expressions that may become a row, where `make` is the function that a list calls. */
function rowsOf(make: t.Node, isFlat: boolean, tree: Tree): t.Node[] {
  const seen = new Set<t.Node>()
  function ofCallee(callee: t.Node): t.Node[] {
    const fn = resolve(callee, tree)
    return isFunction(fn) ? resultsOf(fn).flatMap(ofResult) : []
  }
  function ofResult(result: t.Node): t.Node[] {
    const node = resolve(result, tree)
    if (seen.has(node)) return []
    seen.add(node)
    if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(ofResult)
    if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(ofResult)
    if (node.type === 'ArrayExpression' && isFlat) return node.elements.flatMap((item) => (item ? ofResult(item) : []))
    return isCall(node) ? ofCallee(node.callee) : [node]
  }
  return ofCallee(make)
}

/** The rows, if the node is a call that makes a list. */
function rowsMadeBy(node: t.Node, tree: Tree): t.Node[] | undefined {
  const method = methodName(node)
  const position = ROW_ARGUMENTS.get(method)
  const make = isCall(node) && position !== undefined ? node.arguments[position] : undefined
  return make && rowsOf(make, method === 'flatMap', tree)
}

/** Whether the list only goes on to another `map`, which makes rows of its own around these. */
function isIntermediate(list: t.Node, tree: Tree): boolean {
  function isMappedAgain(use: Use): boolean {
    const next = use.kind === 'object' ? useOf(use.member, tree) : undefined
    if (next?.kind !== 'callee') return false
    const rows = rowsMadeBy(next.call, tree)
    // A method such as `filter` passes the rows on, and so may a callback that returns a variable.
    return (!!rows && rows.every(({ type }) => type !== 'Identifier')) || isMappedAgain(useOf(next.call, tree))
  }
  const variable = variableOf(list, tree)
  const uses = variable ? usesOf(variable, tree) : [useOf(list, tree)]
  return uses.length > 0 && uses.every(isMappedAgain)
}

function rowsIn(tree: Tree): Set<t.Node> {
  const rows = new Set<t.Node>()
  walk(tree.program, (node) => {
    const made = rowsMadeBy(node, tree)
    if (made && !isIntermediate(node, tree)) for (const row of made) rows.add(row)
  })
  return rows
}

function checkRow(row: Child, script: CompiledScript): Problem[] {
  if (row.kind === 'element') {
    // A spread may bring a key, and a `<template slot>` is no row.
    const isSettled = findPlain(row.attributes, 'key') || hasSpread(row.attributes) || nativeName(row) === 'template'
    return isSettled ? [] : [warningAt(row.source.openingElement.name, 'require-key', ON_ELEMENT)]
  }
  // On Vue 2 a fragment is a bare list, so each of its children is a row.
  if (row.kind === 'fragment' && script.settings.target === 'vue3')
    return row.key ? [] : [warningAt(openingOf(row.source), 'require-key', row.template ? ON_ELEMENT : ON_FRAGMENT)]
  if (row.kind === 'fragment' && row.key) return []
  return childrenOf(row).flatMap((child) => checkRow(child, script))
}

const openingOf = (node: t.Node): t.Node =>
  node.type === 'JSXFragment' ? node.openingFragment : (node as t.JSXElement).openingElement.name

function checkScript(script: CompiledScript): Problem[] {
  const roots = [...rowsIn(script.tree)].flatMap((row) => script.markups.get(row)?.root ?? [])
  return roots.flatMap((root) => checkRow(root, script))
}

export const requireKey: Rule.RuleModule = {
  meta: { type: 'problem', docs: { description: 'Require a `key` on each row of a list' }, schema: [] },
  create: (context) => ({ Program: (): void => reportAll(context, compiled(context).scripts.flatMap(checkScript)) }),
}
