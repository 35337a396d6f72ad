// The code around the JSX.
import type * as t from '@babel/types'
import { hasOption, isFunctionalOptions } from '@hewn/compiler-core/analyze/component'
import { reportGaps } from '@hewn/compiler-core/features/vue2-syntax/check-script'
import type { Gap } from '@hewn/compiler-core/features/vue2-syntax/idiom'
import { isCall, keyName, methodName, unwrap } from '@hewn/compiler-core/syntax/nodes'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { walk } from '@hewn/compiler-core/syntax/walk'
import { rewriteApi } from './api.js'
import { declareEvents } from './emits.js'
import { rewriteAttrsReads, rewriteInheritance, rewriteListenerReads } from './fallthrough.js'
import { rewriteFunctionals } from './functional.js'
import { importH } from './h.js'
import type { Migration } from './migration.js'
import { rewriteModelOption } from './model.js'
import { Refusal } from './reasons.js'
import { rewriteSlotReads } from './slot-reads.js'
import { rewriteVNodeField } from './vnode-fields.js'
import { rewriteWatchCalls, rewriteWatchers } from './watchers.js'

/** The project shows more of these than one file does, so they are rewritten or reported elsewhere. */
const CHECKED_WITH_PROJECT: readonly Gap['kind'][] = [
  'unnamed-emit',
  'attrs-passed-on',
  'imported-h',
  'copied-create-element',
]

function isRewritten(gap: Gap, migration: Migration): boolean {
  const { kind, node, name = '' } = gap
  if (kind === 'shared-slot') return false
  if (CHECKED_WITH_PROJECT.includes(kind) || migration.rewritten.has(node)) return true
  return kind === 'vnode-member' ? rewriteVNodeField(node, name, migration) : rewriteApi(gap, migration)
}

/** Ten calls of `$on` in one hook are one thing to mend. */
function oncePerFunction(gaps: readonly Gap[], tree: Tree): Gap[] {
  const firsts = new Map<string, Gap>()
  for (const gap of gaps) {
    const key = `${gap.kind} ${gap.name} ${(tree.functionOf(gap.node) ?? gap.node).start}`
    const first = firsts.get(key)
    firsts.set(key, first ? { ...first, repeats: (first.repeats ?? 0) + 1 } : gap)
  }
  return [...firsts.values()]
}

/** `Vue.extend` becomes `defineComponent`, which gives no constructor. */
function checkConstructors(migration: Migration): void {
  const { tree, project, module } = migration
  walk(tree.program, (node) => {
    const isExtended = isCall(node) && keyName(node.callee) === 'extend'
    const base = isExtended ? (node.callee as t.MemberExpression).object : node.type === 'NewExpression' && node.callee
    const value = base || (node.type.startsWith('Class') && (node as t.Class).superClass)
    const [part] = (value && project.componentOf(migration.at(value))?.parts) || []
    // `new (Vue.extend(Imported))()` has a report of its own.
    if (value && part && part.module !== module && methodName(unwrap(value)) !== 'extend')
      migration.leave(new Refusal(value, 'as-constructor'))
  })
}

export function rewriteScript(migration: Migration): void {
  const { script, report, tree, project } = migration
  rewriteSlotReads(migration)
  rewriteListenerReads(migration)
  rewriteAttrsReads(migration)
  rewriteWatchCalls(migration)
  importH(migration)
  rewriteFunctionals(migration)
  for (const options of script.objects.filter(
    (one) => !isFunctionalOptions(one) && project.isOptions(migration.at(one)),
  )) {
    const component = project.componentAt(migration.at(options))
    rewriteWatchers(options, component, migration)
    rewriteModelOption(options, component, migration)
    const draws = hasOption(options, ['render', 'template', 'setup', 'extends']) || !!component.template
    // A mixin's events are declared by each component that has it.
    if (!draws && component.options('render').length === 0) continue
    migration.attempt(() => rewriteInheritance(options, component, migration))
    migration.attempt(() => declareEvents(options, component, migration))
  }
  reportGaps(
    oncePerFunction(
      script.gaps.filter((gap) => !isRewritten(gap, migration)),
      tree,
    ),
    report,
  )
  checkConstructors(migration)
}
