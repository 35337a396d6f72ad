// Rules about the code around the JSX.
import type { Survey } from '../analyze/index.js'
import type { Report } from '../diagnostics.js'
import type { Settings } from '../options.js'

export function checkSurvey({ views, vaporCalls }: Survey, settings: Settings, report: Report): void {
  // As a tag on Vue 3, a function is given the props.
  for (const { fn } of settings.vue === 3 ? views.filter(({ readsContext }) => readsContext) : [])
    report(fn, 'vue2-only', "A plain function that takes Vue 2's context", 'a capitalised arrow that is never called')
  for (const { callee } of vaporCalls) report(callee, 'vapor-component')
}
