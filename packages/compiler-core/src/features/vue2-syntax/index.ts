// The option `vue2Syntax`: runs Vue 2 JSX, and the code around it, on Vue 3.
import type { Feature, File } from '../../plan/context.js'
import { LegacyAnalysis } from './analysis.js'
import { checkLegacyScript, checkViews } from './check-script.js'
import { planElement, planSlots } from './plan-element.js'
import { planFunctions, planIdioms } from './plan-script.js'

export function vue2Syntax(file: File): Feature | undefined {
  if (file.settings.dialect !== 'mixed') return undefined
  const legacy = new LegacyAnalysis(file.analysis)
  return {
    survey(survey) {
      legacy.survey(survey)
      checkViews(survey, file.report)
      planFunctions(survey, file)
    },
    script() {
      const script = legacy.readScript()
      checkLegacyScript(script, file.report)
      planIdioms(script.idioms, file)
    },
    check: legacy.check,
    plan: (node, context, next) => (node.kind === 'element' ? planElement(node, context, next) : next(node)),
    slots: planSlots,
  }
}
