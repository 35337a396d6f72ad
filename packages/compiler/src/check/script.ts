// Rules about the code around the JSX.
import type { Survey } from '../analyze/index.js'
import type { Report } from '../diagnostics.js'
import type { Settings } from '../options.js'

export function checkSurvey({ calledTags, plainTags, vaporCalls }: Survey, settings: Settings, report: Report): void {
  // On Vue 3, a function works as a tag.
  if (settings.vue === 2) {
    for (const tag of calledTags) report(tag, 'called-component', tag.name)
    for (const tag of plainTags) report(tag, 'function-as-tag', tag.name)
  }
  for (const { callee } of vaporCalls) report(callee, 'vapor-component')
}
