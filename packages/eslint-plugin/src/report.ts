import type * as t from '@babel/types'
import { ignoredIn } from '@hewn/compiler-core/check/ignored'
import { toFinding, type Finding } from '@hewn/compiler/findings'
import type { AST, Rule } from 'eslint'

export interface Problem extends Finding<string> {
  readonly fix?: Rule.Fix
}

export const rangeOf = ({ start, end }: t.Node): AST.Range => [start as number, end as number]

/** A problem of a rule that only ESLint has. Its code is the name of that rule. */
export const warningAt = (node: t.Node, code: string, message: string, fix?: Rule.Fix): Problem => ({
  ...toFinding({ severity: 'warning', code, message }, node.loc),
  fix,
})

/** Reports those that no `hewn-ignore` comment names. */
export function reportAll(context: Rule.RuleContext, problems: readonly Problem[]): void {
  const isIgnored = ignoredIn(context.sourceCode.text)
  for (const problem of problems) {
    const { message, loc, fix } = problem
    if (!isIgnored(problem, loc.start.line)) context.report({ message, loc, fix: fix && (() => fix) })
  }
}
