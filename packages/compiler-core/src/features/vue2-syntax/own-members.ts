// The methods and computed values of a file's components, and the `this.name` that mention them.
import type * as t from '@babel/types'
import { isFunction, isMember, isMethod, keyName, unwrap, type Member } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { walk } from '../../syntax/walk.js'
import { asThis, holderOfMember, holderOfThis, sectionOf, type Holder } from '../../analyze/holder.js'

interface Entry {
  fn?: t.Function
  readonly mentions: Member[]
}

export class OwnMembers {
  private readonly byHolder = new Map<Holder, Map<string, Entry>>()
  private readonly byNode = new Map<t.Node, Entry>()

  constructor(private readonly tree: Tree) {
    walk(tree.program, (node) => {
      const name = keyName(node)
      if (name === undefined) return
      if (isMember(node)) {
        const self = asThis(node.object, tree)
        this.entryFor(node, name, self && holderOfThis(self, tree))?.mentions.push(node)
        return
      }
      const fn = isMethod(node) ? node : 'value' in node && node.value && unwrap(node.value as t.Node)
      if (!fn || !isFunction(fn)) return
      const entry = this.entryFor(node, name, holderOfMember(node.type === 'ClassProperty' ? node : fn, tree))
      // A watcher has the name of what it watches.
      if (entry && !isWatcher(node, tree)) entry.fn = fn
    })
  }

  private entryFor(node: t.Node, name: string, holder: Holder | undefined): Entry | undefined {
    if (!holder) return undefined
    const entries = this.byHolder.get(holder) ?? new Map<string, Entry>()
    const entry = entries.get(name) ?? { mentions: [] }
    this.byHolder.set(holder, entries.set(name, entry))
    this.byNode.set(node, entry)
    return entry
  }

  /** The function behind `this.name`. */
  behind(mention: t.Node): t.Function | undefined {
    return isMember(mention) ? this.byNode.get(mention)?.fn : undefined
  }

  /** Whether `this.name` gives that function, or its result. */
  kindOf(mention: t.Node): 'method' | 'computed' | undefined {
    const fn = this.behind(mention)
    if (!fn) return undefined
    const isGetter = isMethod(fn) && fn.kind === 'get'
    return isGetter || keyName(sectionOf(fn, this.tree) ?? fn) === 'computed' ? 'computed' : 'method'
  }

  /** `member` is a method, or the property that holds a function. */
  mentionsOf(member: t.Node): readonly Member[] {
    return this.byNode.get(member)?.mentions ?? []
  }
}

function isWatcher(member: t.Node, tree: Tree): boolean {
  const section = tree.parentOf(tree.parentOf(member) as t.Node)
  return !!section && keyName(section) === 'watch'
}
