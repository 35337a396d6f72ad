// For each major, the way from facts to edits: `plan/` decides, and `codegen/` writes it down.
import type { Survey } from './analyze/index.js'
import type { Idiom } from './features/vue2-syntax/idiom.js'
import type { Edit } from './generate/edit.js'
import type { Output } from './generate/output.js'
import { replaceMarkup } from './codegen/structure.js'
import { emitRoot as emitVue2Root } from './codegen/vue2/element.js'
import { emitChange as emitVue2Change } from './codegen/vue2/script.js'
import { emitRoot as emitVue3Root } from './codegen/vue3/element.js'
import { emitChange as emitVue3Change } from './codegen/vue3/script.js'
import type { FileInput, SiteInput } from './plan/context.js'
import type { Change as Vue2Change } from './plan/vue2/decisions.js'
import { Vue2Planner } from './plan/vue2/index.js'
import type { Change as Vue3Change } from './plan/vue3/decisions.js'
import { planSite as planVue3Site } from './plan/vue3/index.js'
import { planIdioms, planLegacySurvey } from './plan/vue3/legacy.js'

export interface Target {
  /** Once for a file that holds JSX. */
  readonly file: (idioms: readonly Idiom[]) => Edit[]
  readonly survey: (survey: Survey) => Edit[]
  readonly site: (site: SiteInput) => Edit[]
}

function vue2(file: FileInput, out: Output): Target {
  const planner = new Vue2Planner(file)
  const emit = (changes: readonly Vue2Change[]): Edit[] =>
    changes.map((change) => out.edit(emitVue2Change(change, file.analysis.tree.program, out)))
  return {
    file: () => emit(planner.planFile()),
    survey: (survey) => emit(planner.planSurvey(survey)),
    site(site) {
      const { changes, roots } = planner.planSite(site)
      return [...emit(changes), ...roots.map((root) => out.edit(replaceMarkup(root.markup, emitVue2Root(root, out))))]
    },
  }
}

function vue3(file: FileInput, out: Output): Target {
  const emit = (changes: readonly Vue3Change[]): Edit[] =>
    changes.map((change) => out.edit(emitVue3Change(change, out)))
  return {
    file: (idioms) => emit(planIdioms(idioms, file.analysis.tree)),
    survey: (survey) => emit(planLegacySurvey(survey, file)),
    site: (site) =>
      planVue3Site(file, site).map((root) =>
        out.edit(replaceMarkup(root.markup, emitVue3Root(root, file.pragma, out))),
      ),
  }
}

export const TARGETS = { 2: vue2, 3: vue3 }
