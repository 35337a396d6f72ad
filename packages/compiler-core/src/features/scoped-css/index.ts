// `import './Card.css?scoped'`, and the `<style scoped>` around a script. A bundler's plugin scopes the sheet itself.
import type * as t from '@babel/types'
import { findExports } from '../../analyze/exports.js'
import { fn, literal, variable } from '../../plan/build.js'
import { nameExport } from '../../plan/common.js'
import type { Feature, File } from '../../plan/context.js'
import type { Plan } from '../../plan/tree.js'
import { planComponents } from './components.js'
import { elementPlanner } from './elements.js'
import { findScopedImports } from './imports.js'
import { mayImportScopedSheet, SCOPE_OF_VUE_FILE, withScopeId } from './requests.js'

interface Scope {
  readonly value: Plan
  /** The component that gets the scope from the loader of a `.vue` file. */
  readonly owner?: t.Node
}

/** That loader makes the id, and puts it on the default export after the script has run. */
function scopeOfVueFile(file: File): Scope | undefined {
  const main = findExports(file.analysis).find(({ exported }) => exported === 'default')
  return main?.local ? { value: fn([], variable(nameExport(main.local, file))), owner: main.definition } : undefined
}

function scopeOfSheets(sheets: readonly t.StringLiteral[], { settings: { scopeId }, changes }: File): Scope {
  for (const node of sheets) changes.push({ kind: 'replace', node, value: literal(withScopeId(node.value, scopeId)) })
  return { value: literal(scopeId) }
}

export function scopedCss(file: File): Feature | undefined {
  const { code, filename, settings, analysis, report } = file
  // Babel may be given a tree with no text.
  const sheets = !code || mayImportScopedSheet(code) ? findScopedImports(analysis.tree.program) : []
  const hasStyleBlock = settings.scopeId === SCOPE_OF_VUE_FILE
  if (sheets.length === 0 && !hasStyleBlock) return undefined
  const isVueFile = hasStyleBlock || /\.vue(\?|$)/.test(filename)
  if (sheets.length > 0 && (isVueFile || !settings.scopeId)) {
    for (const node of sheets) report(node, isVueFile ? 'scoped-import-in-vue-file' : 'unscoped-sheet')
    return undefined
  }

  let planElement: ReturnType<typeof elementPlanner> | undefined
  return {
    // On a server, Vapor's JSX gives vnodes.
    suitsVapor: settings.ssr,
    script() {
      const scope = hasStyleBlock ? scopeOfVueFile(file) : scopeOfSheets(sheets, file)
      if (!scope) return
      planComponents(scope.value, scope.owner, file)
      file.scope = scope.value
      planElement = elementPlanner(scope.value, file)
    },
    plan: (node, _, next) => (planElement ? planElement(node, next(node)) : next(node)),
  }
}
