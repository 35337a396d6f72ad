import type * as t from '@babel/types'
import type { Generator, TargetGenerator } from '../../generate/generator.js'
import type { VNode } from '../../plan/tree.js'
import { array, call } from '../../syntax/build.js'
import { generateListener } from './generate-listener.js'

function generateVNode(plan: VNode, { generate, optional }: Generator): t.Expression {
  const [tag, data, children] = [generate(plan.tag), optional(plan.props), optional(plan.children)]
  const more = (plan.moreArguments ?? []).map(generate)
  if (plan.factory) return call(generate(plan.factory), generate(plan.h), tag, data, children ?? array([]), ...more)
  // Only `h` takes children in the place of data.
  return call(generate(plan.h), tag, ...(data ? [data] : []), children)
}

export const generator: TargetGenerator = { vnode: generateVNode, listener: generateListener }
