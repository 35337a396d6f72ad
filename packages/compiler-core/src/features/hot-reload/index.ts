// The option `hmr`. `docs/architecture.md` says how it works.
import { findExports } from '../../analyze/exports.js'
import type { Edit } from '../../generate/edit.js'
import type { Output } from '../../generate/output.js'
import type { Child } from '../../ir/index.js'
import { call, choice, code, literal, variable } from '../../plan/build.js'
import { nameExport } from '../../plan/common.js'
import type { Feature, File } from '../../plan/context.js'
import { hotRuntime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { isCommonJs } from '../../syntax/module-format.js'
import { digest } from './digest.js'
import { usesHotApi } from './effects.js'
import { hotApi, isHot } from './generate-syntax.js'
import { generateHotReload, moduleName, type HotPlan } from './generate.js'
import { findParts } from './parts.js'
import { variablesOf } from './variables.js'

function planModule(file: File): HotPlan {
  const { tree } = file.analysis
  const variables = variablesOf(file)
  const locals = findExports(file.analysis).map((one) => [one.exported, one.local && nameExport(one.local, file)])
  const exports = Object.fromEntries(locals.map(([name, local = '']) => [name, variables.get(local)?.key ?? local]))
  const parts = findParts(file, new Set(Object.values(exports)), exports.default ?? '')
  const runsWhole = /\.(hot|webpackHot)\b/.test(file.code) && usesHotApi(tree)
  const hasUnknownExports = isCommonJs(tree.program, file.filename, (name) => tree.globalReferences(name).length > 0)
  if (hasUnknownExports)
    return {
      exports: { '*': '' },
      runsWhole,
      parts: parts.map(({ node, declares }) => ({ node, declares, kind: 'volatile' })),
    }
  if (!runsWhole) return { exports, runsWhole, parts }
  const rerun = parts.map((one) =>
    one.skippable ? { ...one, kind: 'volatile' as const, skippable: undefined, hasEffect: false } : one,
  )
  return { exports, runsWhole, parts: rerun }
}

/** The helpers of `optimize` and of `v-memo` keep vnodes, which an update has to get past. */
function withHotCache(plan: Plan, node: Child, file: File, isDescribed: boolean): Plan {
  if (plan.kind !== 'call' || plan.callee.kind !== 'helper') return plan
  const { callee, args } = plan
  const through = (hot: Plan): Plan => ({ ...plan, callee: choice(code(isHot(file.settings)), hot, callee) })
  if (callee.name === 'componentDraft')
    return through(call(hotRuntime('hotDraft'), callee, code(hotApi(file.settings))))
  if (node.kind !== 'memo' || !isDescribed) return plan
  if (callee.name === 'looseMemo')
    return { ...plan, args: [withHotCache(args[0] as Plan, node, file, true), ...args.slice(1)] }
  const { start, end } = node.content.source
  const text = literal(digest(file.code.slice(start ?? 0, end ?? undefined)))
  return through(call(hotRuntime('hotMemo'), callee, variable(moduleName(file)), text))
}

export function hotReload(
  file: File,
): (Feature & { finish: (edits: readonly Edit[], out: Output) => void }) | undefined {
  if (!file.settings.hmr) return undefined
  // The loader of a `.vue` file reloads its script.
  const isDescribed = !!file.filename && !/^[^?]*\.vue(\?|$)|[?&]vue&/.test(file.filename)
  let plan: HotPlan | undefined
  return {
    script: () => void (plan = isDescribed ? planModule(file) : undefined),
    plan: (node, _, next) => withHotCache(next(node), node, file, isDescribed),
    finish(edits, out) {
      if (plan) file.hot = generateHotReload(plan, edits, file, out)
    },
  }
}
