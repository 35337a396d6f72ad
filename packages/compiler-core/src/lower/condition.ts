// `v-if`, `v-else-if` and `v-else`.
import type { Branch, Child, Conditional, Written } from '../ir/index.js'
import { isBlank } from '../ir/queries.js'

export const isCondition = ({ known }: Written): boolean => known === 'if' || known === 'else-if' || known === 'else'

/** A chain of one branch. `joinBranch` puts it with those before it. */
export function lowerCondition({ known, value, source }: Written, content: Branch['content']): Conditional {
  const directive = known as Branch['directive']
  const test = directive === 'else' ? undefined : value?.node
  return { kind: 'conditional', branches: [{ directive, test, content, source }], source: content.source }
}

/** Adds `next` to the chain, if it goes on where that stopped. */
export function joinBranch(chain: Child | undefined, next: Child): boolean {
  if (chain?.kind !== 'conditional' || next.kind !== 'conditional') return false
  const branches = chain.branches as Branch[]
  const [branch] = next.branches
  if (branch.directive === 'if' || branches[branches.length - 1].directive === 'else') return false
  branches.push(branch)
  return true
}

export function endsInCustomIf(children: readonly Child[]): boolean {
  const last = children.findLast((one) => !isBlank(one))
  const isIf = ({ directive }: Written): boolean => directive?.name === 'if' || directive?.name === 'else-if'
  return last?.kind === 'element' && last.written.some(isIf)
}

/** Adds a child to its siblings, or to the chain that they end in. White space between branches goes. */
export function addChild(children: Child[], child: Child): void {
  const last = child.kind === 'conditional' ? children.findLastIndex((one) => !isBlank(one)) : -1
  if (last >= 0 && joinBranch(children[last], child)) children.length = last + 1
  else children.push(child)
}
