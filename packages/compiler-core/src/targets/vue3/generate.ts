import type * as t from '@babel/types'
import type { Generator, TargetGenerator } from '../../generate/generator.js'
import { vue3 } from '../../plan/helpers.js'
import type { VNode } from '../../plan/tree.js'
import { array, call, nothing } from '../../syntax/build.js'
import * as INLINE from './generate-inline.js'
import { generateListener } from './generate-listener.js'

function generateVNode(plan: VNode, { generate, optional }: Generator): t.Expression {
  const [tag, props, children] = [generate(plan.tag), optional(plan.props), optional(plan.children)]
  const create = plan.factory ?? plan.h
  // A pragma is the user's own function, and gets all three arguments.
  if (create.kind !== 'helper') return call(generate(create), tag, props ?? nothing(), children ?? nothing())
  return call(generate(create), tag, props ?? (children && nothing()), children)
}

function withDirectives(vnode: t.Expression, { directives }: VNode, { generate }: Generator): t.Expression {
  if (directives.length === 0) return vnode
  const entries = array(directives.map(generate))
  return call(generate(vue3('withDirectives')), vnode, entries)
}

export const generator: TargetGenerator = {
  vnode: generateVNode,
  listener: generateListener,
  directives: withDirectives,
  inline: (name, out) => INLINE[name as keyof typeof INLINE](out),
}
