// Stands in for the Vue 2 idioms in the code around the JSX.
import type * as t from '@babel/types'
import type { Survey } from '../../analyze/index.js'
import { call, code, copy, member, operation, strings, variable } from '../../plan/build.js'
import { functionalOptions } from '../../plan/common.js'
import type { File } from '../../plan/context.js'
import { vue3Runtime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { givenTo } from '../../syntax/flow.js'
import { isMember } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import type { Idiom, SlotsMention } from './idiom.js'

/** A helper that takes a value, and gives what Vue 2 code expects in its place. */
interface Adapter {
  readonly helper: Parameters<typeof vue3Runtime>[0]
  /** A second argument. */
  readonly names?: readonly string[]
}

const LEGACY_H = vue3Runtime('legacyH')

type Adaptation = [node: t.Expression, adapter: Adapter]

function adaptSlots({ instance, reads }: SlotsMention, tree: Tree): Adaptation[] {
  const adaptations: Adaptation[] = instance ? [[instance, { helper: 'legacyInstance' }]] : []
  const calledFrom = new Set(reads.filter(({ wantsContent }) => !wantsContent).map(({ from }) => from))
  for (const { node, from } of reads.filter(({ wantsContent }) => wantsContent)) {
    const slots = isMember(node) || calledFrom.has(from) ? undefined : givenTo(from, tree)
    if (slots) adaptations.push([slots, { helper: 'slotContents' }])
    else if (isMember(node)) adaptations.push([node, { helper: 'slotContent' }])
  }
  return adaptations
}

function adapt(idiom: Idiom, tree: Tree): Adaptation[] {
  switch (idiom.kind) {
    case 'slots':
      return adaptSlots(idiom, tree)
    case 'instance-key':
      return [[idiom.instance, { helper: 'legacyInstance' }]]
    case 'slot-as-root':
      return [[idiom.node, { helper: 'legacyRoot' }]]
    case 'emits':
      return [[idiom.options, { helper: 'legacyEmits', names: idiom.events }]]
    case 'functional-options':
      return [[idiom.node, { helper: 'legacyFunctional' }]]
    case 'create-element':
    case 'render-parameter':
      return []
  }
}

/** Only a component has `$createElement` on Vue 2, and only a component has `$` on Vue 3. */
const createElementOf = (tested: t.Expression | undefined): Plan =>
  tested ? operation(operation(copy(tested), '&&', member(copy(tested), '$')), '&&', LEGACY_H) : LEGACY_H

export function planIdioms(idioms: readonly Idiom[], { analysis, changes }: File): void {
  for (const idiom of idioms) {
    if (idiom.kind === 'create-element')
      changes.push({ kind: 'replace', node: idiom.node, value: createElementOf(idiom.tested) })
    if (idiom.kind === 'render-parameter')
      changes.push({ kind: 'declare', node: idiom.fn, value: operation(variable(idiom.node.name), '=', LEGACY_H) })
  }
  const byNode = new Map<t.Expression, Map<string, Adapter>>()
  for (const [node, adapter] of idioms.flatMap((idiom) => adapt(idiom, analysis.tree)))
    byNode.set(node, (byNode.get(node) ?? new Map<string, Adapter>()).set(adapter.helper, adapter))
  const size = ({ start, end }: t.Node): number => (end ?? 0) - (start ?? 0)
  const through = (inner: Plan, { helper, names }: Adapter): Plan =>
    call(vue3Runtime(helper), inner, names && strings(names))
  // Inner before outer.
  for (const [node, adapters] of [...byNode].sort(([a], [b]) => size(a) - size(b)))
    changes.push({ kind: 'wrap', node, value: [...adapters.values()].reduce(through, code(node)) })
}

export function planFunctions({ freeH, components }: Survey, file: File): void {
  const { analysis, names, changes } = file
  for (const node of freeH) changes.push({ kind: 'declare', node, name: 'h', value: LEGACY_H })
  for (const one of components) {
    const node = one.arrow
    changes.push(
      { kind: 'add-parameter', node, name: analysis.visibleH(node) ? names.local('h') : 'h' },
      { kind: 'wrap', node, value: call(vue3Runtime('legacyFunctional'), functionalOptions(one, file)) },
    )
  }
}
