// A Vue 2 wrapper can have only one root. So a group that no parent unwraps is rendered each time, and each of its
// elements skips its own patch while the dependencies are the same.
import { haveSameDeps, type Memo } from '../memo.js'
import { memoOf, type Content } from './wrapper.js'
import { isFunctional } from '../../../vue2/functional.js'
import type { Data, VNode } from '../../../vue2/types.js'

/** Runs before Vue patches the vnode, and before a component's own hook. */
export function onPrepatch(vnode: VNode, more: Data, hook: (old: VNode, next: VNode) => void): void {
  const own = vnode.data?.hook
  function prepatch(old: VNode, next: VNode): void {
    hook(old, next)
    own?.prepatch?.(old, next)
  }
  vnode.data = Object.assign({}, vnode.data, more, { hook: Object.assign({}, own, { prepatch }) })
}

/** For content whose parent is out of sight. With no tag it is a group. A functional component may give one too. */
export function looseMemo(wrapper: VNode | Content, tag?: unknown): VNode | Content {
  if (Array.isArray(wrapper) || !memoOf(wrapper) || (tag && !isFunctional(tag, wrapper.context))) return wrapper
  const content = memoGroup(wrapper)
  return tag && content.length === 1 ? content[0] : content
}

/** Takes a wrapper's vnode, and gives its real vnodes. */
export function memoGroup(wrapper: VNode): Content {
  const memo = memoOf(wrapper) as Memo<Content>
  const content = memo.draw()
  content.forEach((vnode, index) => {
    if (!vnode.tag) return
    if (memo.key != null) vnode.key ??= `${String(memo.key)} ${index}`
    onPrepatch(vnode, { _hewnMemo: memo, _hewnIndex: index }, ({ data, children, componentOptions }, next) => {
      const before = data?._hewnMemo as Memo<Content> | undefined
      const isSame = before?.site === memo.site && data?._hewnIndex === index && haveSameDeps(before, memo)
      if (isSame) Object.assign(next, { data, children, componentOptions })
    })
  })
  return content
}
