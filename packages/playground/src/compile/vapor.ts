// Whether the source and the chosen Vue agree about Vapor.
import type * as t from '@babel/types'
import { VAPOR_DEFINER } from '@hewn/compiler-core/analyze/vapor'
import { walk } from '@hewn/compiler-core/syntax/walk'
import type { Problem } from '../problem.js'
import type { State } from '../state.js'
import type { Lines } from './lines.js'
import { parseTsx } from './parse.js'

const UNUSED =
  'Nothing here is Vapor, so it runs with vnodes. Use `defineVaporComponent` in place of `defineComponent`, or choose the example "Vapor".'

const nameOf = (node: t.Node): string => (node.type === 'Identifier' ? node.name : '')

const isVaporImport = (node: t.ImportDeclaration['specifiers'][number]): boolean =>
  node.type === 'ImportSpecifier' && node.importKind !== 'type' && /vapor/i.test(nameOf(node.imported))

/** The part of this node that only Vapor can run. */
function vaporPartOf(node: t.Node): t.Node | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
      return node.source.value === 'vue' && node.importKind !== 'type' ? node.specifiers.find(isVaporImport) : undefined
    case 'Program':
    case 'BlockStatement':
      return node.directives.find(({ value }) => value.value === 'use vapor')
    case 'CallExpression':
      return node.callee.type === 'MemberExpression' && nameOf(node.callee.property) === VAPOR_DEFINER
        ? node.callee
        : undefined
    default:
      return undefined
  }
}

function findVapor(source: string): t.SourceLocation | undefined {
  const file = /vapor/i.test(source) ? parseTsx(source) : undefined
  if (typeof file !== 'object') return undefined
  let found: t.Node | undefined
  walk(file.program, (node) => !(found ??= vaporPartOf(node)))
  return found?.loc ?? undefined
}

/** An error for Vapor code on another Vue, or a note for Vapor with no such code. */
export function checkVapor({ source, vue }: State, lines: Lines): Problem[] {
  const found = findVapor(source)
  if (vue === 'vapor') return found ? [] : [{ severity: 'note', message: UNUSED }]
  if (!found) return []
  const message = `This is Vapor code, which Vue ${vue === 2 ? '2.7' : '3.5'} cannot run. Choose "Vapor" above.`
  return [{ severity: 'error', message, place: lines.placeOf(found.start, found.end) }]
}
