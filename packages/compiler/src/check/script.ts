// Rules about the code around the JSX.
import { REMOVED_MEMBERS } from '@hewn/vue-jsx/names'
import type { Survey } from '../analyze/index.js'
import type { Idiom } from '../analyze/legacy-script.js'
import type { Report } from '../diagnostics.js'
import type { Settings } from '../options.js'

export function checkSurvey({ calledTags, vaporCalls }: Survey, settings: Settings, report: Report): void {
  // On Vue 3, a function works as a tag.
  if (settings.vue === 2) for (const tag of calledTags) report(tag, 'called-component', tag.name)
  for (const { callee } of vaporCalls) report(callee, 'vapor-component')
}

export function checkIdioms(idioms: readonly Idiom[], report: Report): void {
  for (const idiom of idioms) {
    if (idiom.kind === 'removed-member')
      report(idiom.node, 'vue2-only', `\`this.${idiom.name}\``, REMOVED_MEMBERS[idiom.name] as string)
    else if (idiom.kind === 'copied-slots')
      report(
        idiom.node,
        'vue2-only',
        'Reading vnodes from a copy of `this.$slots`',
        '`this.$slots.name` where each is used',
      )
  }
}
