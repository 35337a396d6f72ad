import type { Output } from '../../generate/output.js'
import type { Feature, File } from '../../plan/context.js'
import { generateHotReload } from './generate.js'
import { planHotReload, type HotPlan } from './plan.js'

export function hotReload(file: File): (Feature & { generate: (out: Output) => void }) | undefined {
  // The loader of a `.vue` file reloads it.
  if (!file.settings.hmr || !file.filename || /^[^?]*\.vue(\?|$)/.test(file.filename)) return undefined
  let plan: HotPlan | undefined
  return {
    script: () => void (plan = planHotReload(file)),
    generate: (out) => plan && generateHotReload(plan, file, out),
  }
}
