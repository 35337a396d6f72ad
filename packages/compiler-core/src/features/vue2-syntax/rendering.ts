// On Vue 2, a vnode belongs to the component in whose code it is written. On Vue 3, it belongs to the one that is rendering.
import type * as t from '@babel/types'
import { endsOf } from '../../syntax/flow.js'
import { isFunction, isMethod, keyName, type Call } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import { useOf, variableOf } from '../../syntax/uses.js'
import { contains } from '../../syntax/walk.js'
import { hasOption, isFunctionalOptions } from '../../analyze/component.js'
import { isIterated, isListener } from '../../analyze/h/uses.js'
import { isComponentPart } from '../../analyze/roles.js'
import { findOption, holderOfMember, membersOf, propertyAround, sectionOf } from '../../analyze/holder.js'
import { isGivenAsSlots } from './slots.js'
import type { Gap } from './idiom.js'
import { pascalCase } from '../../analyze/tags.js'
import type { Script } from './script.js'

/** Who is rendering when some code runs. */
export type Renderer =
  /** The component in which it is written, as far as the source shows. */
  | 'author'
  /** Another, to which the function is handed, as a column's `render` is to a table. */
  | 'other'
  /** It is a functional component, whose refs were its parent's. */
  | 'functional'
  /** None yet: it runs in `data`, in `setup` or in a hook. */
  | 'setting-up'
  /** None: it runs in a listener or a watcher. */
  | 'nobody'

export interface Rendering {
  readonly renderer: Renderer
  /** Whether the author registers a component or a directive of this name. */
  readonly registers: (option: 'components' | 'directives', name: string) => boolean
  /** Whether the file looks a ref up by its name. */
  readonly readsRefs: boolean
}

/** Functions that call each other, past which the stack is at risk. */
const MAX_STEPS = 50

export class Renderers {
  private readonly known = new Map<t.Function, Renderer>()
  private steps = 0

  constructor(private readonly script: Script) {}

  at(node: t.Node): Rendering {
    const { tree } = this.script
    const registers: Rendering['registers'] = (option, name) => {
      const author = this.authorOf(node)
      const members = author?.type === 'ObjectExpression' ? membersOf(author, option, tree) : []
      return members.some((one) => pascalCase(keyName(one) ?? '') === pascalCase(name))
    }
    return { renderer: this.around(node), registers, readsRefs: tree.parents.named('$refs').length > 0 }
  }

  /** What a call of `h` makes is lost as JSX is. */
  gapOfH(call: Call): Gap | undefined {
    const [tag, data] = call.arguments
    const ref = data?.type === 'ObjectExpression' ? findOption(data, 'ref') : undefined
    const { renderer, registers } = this.at(call)
    if (renderer !== 'author' && ref?.type === 'ObjectProperty' && !isFunction(resolve(ref.value, this.script.tree)))
      return { kind: 'ref-elsewhere', node: ref }
    const isLocal = renderer === 'other' && tag?.type === 'StringLiteral' && registers('components', tag.value)
    return isLocal ? { kind: 'component-elsewhere', node: tag } : undefined
  }

  private authorOf(node: t.Node): t.Node | undefined {
    const { tree, roles } = this.script
    let fn = tree.functionOf(node)
    while (fn && !(isComponentPart(roles.of(fn)) && !this.isColumn(fn))) fn = tree.functionOf(fn)
    return fn && holderOfMember(fn, tree)
  }

  private around(node: t.Node): Renderer {
    const fn = this.script.tree.functionOf(node)
    if (!fn) return 'author'
    if (!this.known.has(fn) && this.steps < MAX_STEPS) {
      // A cycle adds nothing.
      this.known.set(fn, 'author')
      this.steps++
      this.known.set(fn, this.find(fn))
      this.steps--
    }
    return this.known.get(fn) ?? 'author'
  }

  /** A `render` inside a component, with nothing to show that it is another component's. */
  private isColumn(fn: t.Function): boolean {
    const { roles } = this.script
    const { kind, options } = roles.of(fn)
    if (kind !== 'render' || !options || roles.isCalledByVue(fn) || hasOption(options, ['props', 'data'])) return false
    const hasOwnThis = isMethod(fn) && contains(fn, ({ type }) => type === 'ThisExpression')
    return !hasOwnThis && !!this.authorOf(fn)
  }

  private find(fn: t.Function): Renderer {
    const { tree, roles, members, isFunctional } = this.script
    const { kind, options } = roles.of(fn)
    if (isFunctional(fn) || (kind === 'render' && isFunctionalOptions(options))) return 'functional'
    if (kind === 'render') return this.isColumn(fn) ? 'other' : 'author'
    if (roles.isSetup(fn) || (options && kind !== 'member')) return 'setting-up'
    if (keyName(sectionOf(fn, tree) ?? fn) === 'watch') return 'nobody'
    if (kind === 'method') return this.ofMentions(members.mentionsOf(propertyAround(fn, tree) ?? fn))
    if (!this.authorOf(fn)) return 'author'
    if (isMethod(fn)) return isGivenAsSlots(fn, tree) ? this.around(fn) : 'other'
    const variable = fn.type === 'FunctionDeclaration' ? variableOf(fn, tree) : undefined
    return this.ofMentions(variable ? tree.referencesOf(variable) : [fn])
  }

  /** One mention at which the author is not rendering is enough. */
  private ofMentions(mentions: readonly t.Node[]): Renderer {
    const ends = mentions.flatMap((mention) => endsOf(mention, this.script.tree))
    return ends.map((end) => this.ofUse(end)).find((renderer) => renderer !== 'author') ?? 'author'
  }

  private ofUse(node: t.Node): Renderer {
    const { tree, roles, members } = this.script
    const use = useOf(node, tree)
    if (use.kind === 'result' && roles.isSetup(use.fn)) return 'author'
    if (members.kindOf(node) === 'computed') return 'author'
    if (use.kind === 'callee' || use.kind === 'child' || isIterated(use) || isGivenAsSlots(node, tree))
      return this.around(node)
    if (isListener(use, tree)) return 'nobody'
    return use.kind === 'attribute' || use.kind === 'property' ? 'other' : 'author'
  }
}
