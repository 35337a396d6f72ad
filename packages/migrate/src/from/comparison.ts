// Runs the rules for one plugin over a file.
import type * as t from '@babel/types'
import type { FileFacts } from '../file.js'
import type { Surroundings } from '@hewn/compiler-core/analyze/index'
import { Roles } from '@hewn/compiler-core/analyze/roles'
import type { Element, Fragment } from '@hewn/compiler-core/ir/index'
import { forEachNode, writtenAs } from '@hewn/compiler-core/ir/visit'
import { Values } from './values.js'

export interface Difference {
  readonly severity: 'warning'
  readonly code: string
  /** It ends with the code in parentheses. */
  readonly message: string
  readonly node: t.Node
}

type Messages = Record<string, (...details: never[]) => string>

export interface FileContext<Table extends Messages> extends FileFacts {
  readonly roles: Roles
  readonly values: Values
  readonly report: <Code extends keyof Table & string>(
    node: t.Node,
    code: Code,
    ...details: Parameters<Table[Code]>
  ) => void
}

export interface JsxContext<Table extends Messages> extends FileContext<Table> {
  readonly around: Surroundings
}

export interface Comparison<Table extends Messages> {
  readonly messages: Table
  readonly ofFile: readonly ((context: FileContext<Table>) => void)[]
  readonly ofElement: readonly ((element: Element, context: JsxContext<Table>) => void)[]
  /** For `<>…</>`. */
  readonly ofFragment: readonly ((fragment: Fragment, context: JsxContext<Table>) => void)[]
}

export function compare<Table extends Messages>(rules: Comparison<Table>, file: FileFacts): Difference[] {
  const found: Difference[] = []
  const reported = new Map<t.Node, Set<string>>()

  const report: FileContext<Table>['report'] = (node, code, ...details) => {
    const codes = reported.get(node) ?? new Set()
    if (codes.has(code)) return
    reported.set(node, codes.add(code))
    found.push({ severity: 'warning', code, message: `${rules.messages[code](...details)} (${code})`, node })
  }

  const ofFile: FileContext<Table> = { ...file, roles: new Roles(file.tree), values: new Values(file.tree), report }
  for (const rule of rules.ofFile) rule(ofFile)
  for (const { jsx, root } of file.markups) {
    const context = { ...ofFile, around: file.analysis.around(jsx) }
    forEachNode(root, (node) => {
      const element = writtenAs(node)
      if (element) for (const rule of rules.ofElement) rule(element, context)
      else if (node.kind === 'fragment') for (const rule of rules.ofFragment) rule(node, context)
    })
  }
  return found
}
