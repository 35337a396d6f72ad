// Warns of JSX in a Vapor component, which cannot render vnodes.
import type * as t from '@babel/types'
import type { Feature, File } from '../../plan/context.js'
import { isCall, isFunction, keyName, type Call } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { usesOfOptions } from '../../analyze/component.js'
import { offeredName } from '../../analyze/vue-api.js'

const VAPOR_FACTORY = 'defineVaporComponent'

/** Finds JSX in the function or the options that `defineVaporComponent` is given, in place or through a variable. */
class VaporCalls {
  private readonly seen = new Set<t.Node>()

  constructor(private readonly tree: Tree) {}

  /** Gives each call once. */
  callsAround(start: t.Node): Call[] {
    const calls: Call[] = []
    for (let node = this.tree.parentOf(start); node && !this.seen.has(node); node = this.tree.parentOf(node)) {
      this.seen.add(node)
      if (isCall(node) && offeredName(node.callee, this.tree) === 'defineComponent') break
      if (!isFunction(node) && node.type !== 'ObjectExpression') continue
      calls.push(...this.callsGiven(node))
      for (const use of usesOfOptions(node, this.tree)) {
        if (use.kind === 'property' && keyName(use.property) === 'setup') calls.push(...this.callsAround(use.property))
      }
    }
    return calls
  }

  private callsGiven(component: t.Node): Call[] {
    return usesOfOptions(component, this.tree).flatMap((use) => {
      if (use.kind !== 'argument' || !isCall(use.call)) return []
      return offeredName(use.call.callee, this.tree) === VAPOR_FACTORY ? use.call : []
    })
  }
}

export function vaporWarning({ code, analysis, report }: File): Feature | undefined {
  if (!code.includes(VAPOR_FACTORY)) return undefined
  const calls = new VaporCalls(analysis.tree)
  return {
    survey({ roots }) {
      for (const { callee } of roots.flatMap((root) => calls.callsAround(root))) report(callee, 'vapor-component')
    },
  }
}
