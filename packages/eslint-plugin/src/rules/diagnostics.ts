// The compiler's errors and warnings. ESLint gives a rule one severity, so they are two rules.
import type { Diagnostic } from '@hewn/compiler-core/diagnostics'
import { toFinding } from '@hewn/compiler/findings'
import type { Rule } from 'eslint'
import { compiled } from '../compiled.js'
import { fixOf } from '../fixes.js'
import { reportAll, type Problem } from '../report.js'

function problemsIn(context: Rule.RuleContext): Problem[] {
  const { scripts, failures } = compiled(context)
  const found = scripts.flatMap((script) =>
    script.diagnostics.map((one) => ({ ...toFinding(one, one.node.loc), fix: fixOf(one, script) })),
  )
  return [...failures, ...found]
}

const ruleFor = (severity: Diagnostic['severity']): Rule.RuleModule => ({
  meta: { type: 'problem', docs: { description: `Show the compiler's ${severity}s` }, fixable: 'code', schema: [] },
  create: (context) => ({
    Program(): void {
      const problems = problemsIn(context).filter((one) => one.severity === severity)
      reportAll(context, problems)
    },
  }),
})

export const errors = ruleFor('error')
export const warnings = ruleFor('warning')
