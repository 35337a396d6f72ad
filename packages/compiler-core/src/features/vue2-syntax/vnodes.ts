// Which values are vnodes, or lists of them, by where they come from.
import type * as t from '@babel/types'
import { alternativesOf, givenTo } from '../../syntax/flow.js'
import { isCall, isFunction, isJsx, isMember, keyName, methodName, parametersOf, unwrap } from '../../syntax/nodes.js'
import type { Call, Member } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import { useOf, usesOf, variableOf } from '../../syntax/uses.js'
import { resultsOf } from '../../syntax/walk.js'
import { isFunctionalOptions } from '../../analyze/component.js'
import { isIterated } from '../../analyze/h/uses.js'
import { vueNameOf } from '../../analyze/vue-api.js'
import { propertyAround, setupOfContext } from '../../analyze/holder.js'
import { isDirectiveHook } from './options.js'
import type { Script } from './script.js'

/** What a value is, as far as it leads to vnodes. A list counts as its items do. */
type Kind = 'vnodes' | 'slots' | 'scoped-slots' | 'slot-function' | 'context' | 'slots-getter'

/** Keys of Vue's own, which mean the same on any object. */
const BY_KEY = new Map<string | undefined, Kind>([
  ['$slots', 'slots'],
  ['$scopedSlots', 'scoped-slots'],
  ['_vnode', 'vnodes'],
  ['componentOptions', 'vnodes'],
])

const OF_CONTEXT = new Map<string | undefined, Kind>([
  ['children', 'vnodes'],
  ['slots', 'slots-getter'],
  ['scopedSlots', 'scoped-slots'],
])

/** The context of `setup` has its slots as functions. */
const OF_SETUP_CONTEXT = 'slots'

const RESULTS: Partial<Record<Kind, Kind>> = { 'slot-function': 'vnodes', 'slots-getter': 'slots' }
const KEEPING_METHODS = [
  'filter',
  'find',
  'findLast',
  'slice',
  'concat',
  'at',
  'pop',
  'shift',
  'flat',
  'reverse',
  'sort',
]

const LIST_TYPES = ['Array', 'ReadonlyArray']

/** Values that lead to others, past which the stack is at risk. */
const MAX_STEPS = 50

/** `VNode`, a list of them, or a union that has one. */
function namesVNode(type: t.Node | null | undefined): boolean {
  switch (type?.type) {
    case 'TSTypeAnnotation':
    case 'TSTypeOperator':
    case 'TSParenthesizedType':
      return namesVNode(type.typeAnnotation)
    case 'TSArrayType':
      return namesVNode(type.elementType)
    case 'TSUnionType':
      return type.types.some(namesVNode)
    case 'TSTypeReference': {
      const { name } = type.typeName as t.Identifier
      return name === 'VNode' || (LIST_TYPES.includes(name) && namesVNode(type.typeParameters?.params[0]))
    }
    default:
      return false
  }
}

const isTypedAsVNode = (node: t.Node): boolean => 'typeAnnotation' in node && namesVNode(node.typeAnnotation)

export class VNodeValues {
  private readonly kinds = new Map<t.Node, Kind | undefined>()
  private steps = 0

  constructor(private readonly script: Script) {}

  /** `node` is an expression, or a pattern that is given a value. */
  isVNode(node: t.Node): boolean {
    return this.of(node) === 'vnodes'
  }

  /** That of a functional component. */
  isContext(node: t.Node): boolean {
    return this.of(node) === 'context'
  }

  private of(node: t.Node): Kind | undefined {
    if (!this.kinds.has(node) && this.steps < MAX_STEPS) {
      // A cycle adds nothing.
      this.kinds.set(node, undefined)
      this.steps++
      this.kinds.set(node, this.find(node))
      this.steps--
    }
    return this.kinds.get(node)
  }

  private ofAny(nodes: readonly (t.Node | null | undefined)[]): Kind | undefined {
    for (const node of nodes) {
      const kind = node && this.of(node)
      if (kind) return kind
    }
    return undefined
  }

  private find(node: t.Node): Kind | undefined {
    if (isJsx(node) || isTypedAsVNode(node)) return 'vnodes'
    if (isMember(node)) return this.ofMember(node)
    if (isCall(node)) return this.ofCall(node)
    if (node.type === 'Identifier') return this.ofVariable(node)
    if (node.type === 'ObjectPattern' || node.type === 'ArrayPattern') return this.ofTarget(node)
    if (node.type === 'SpreadElement') return this.of(node.argument)
    if (node.type === 'ArrayExpression') return this.ofAny(node.elements)
    return this.ofAny(alternativesOf(node).filter((one) => one !== node))
  }

  private ofKey(from: t.Node, key: string | undefined): Kind | undefined {
    if (BY_KEY.has(key)) return BY_KEY.get(key)
    if (key === OF_SETUP_CONTEXT && setupOfContext(from, this.script)) return 'scoped-slots'
    switch (this.of(from)) {
      case 'vnodes':
        return key === undefined || key === 'children' ? 'vnodes' : undefined
      case 'slots':
        return 'vnodes'
      case 'scoped-slots':
        return 'slot-function'
      case 'context':
        return OF_CONTEXT.get(key)
      default:
        return undefined
    }
  }

  private ofMember(node: Member): Kind | undefined {
    const getter = this.script.members.behind(node)
    return getter ? this.ofAny(resultsOf(getter)) : this.ofKey(node.object, keyName(node))
  }

  private ofCall(call: Call): Kind | undefined {
    const { tree, members } = this.script
    const callee = unwrap(call.callee)
    const fn = members.behind(callee) ?? resolve(callee, tree)
    if (isFunction(fn)) return this.ofAny(resultsOf(fn))
    if (this.isH(callee)) return 'vnodes'
    if (KEEPING_METHODS.includes(methodName(call) ?? ''))
      return this.ofAny([(callee as Member).object, ...(methodName(call) === 'concat' ? call.arguments : [])])
    const [row] = ['map', 'flatMap'].includes(methodName(call) ?? '') ? call.arguments : []
    if (row && isFunction(row)) return this.ofAny(resultsOf(row))
    const kind = this.of(callee)
    // `$slots.name()` is Vue 3's way to the same vnodes.
    return kind === 'vnodes' ? kind : kind && RESULTS[kind]
  }

  isH(callee: t.Node): boolean {
    const { tree, roles } = this.script
    if (keyName(resolve(callee, tree)) === '$createElement' || vueNameOf(callee, tree) === 'h') return true
    if (callee.type !== 'Identifier') return false
    const binding = tree.bindingOf(callee)
    if (!binding) return callee.name === 'h'
    const fn = binding.declaration
    return isFunction(fn) && roles.of(fn).kind === 'render' && parametersOf(fn)[0] === binding.identifier
  }

  private ofVariable(node: t.Identifier): Kind | undefined {
    const { tree } = this.script
    const binding = tree.bindingOf(node)
    if (!binding) return undefined
    if (binding.identifier !== node) return this.of(binding.identifier)
    const pushed = usesOf(binding, tree).flatMap((use) => {
      const adding = use.kind === 'object' && keyName(use.member) === 'push' ? useOf(use.member, tree) : undefined
      return adding?.kind === 'callee' ? adding.call.arguments : []
    })
    return this.ofTarget(node) ?? this.ofAny([...tree.writesOf(binding).map((one) => givenTo(one, tree)), ...pushed])
  }

  /** What a variable or a pattern gets where it is declared. */
  private ofTarget(target: t.Node): Kind | undefined {
    const { tree } = this.script
    if (isTypedAsVNode(target)) return 'vnodes'
    const given = givenTo(target, tree)
    if (given) return this.of(given)
    const parent = tree.parentOf(target) as t.Node
    if (isFunction(parent)) return this.ofParameter(parent, parametersOf(parent).indexOf(target))
    if (parent.type === 'ObjectProperty') return this.ofKey(tree.parentOf(parent) as t.Node, keyName(parent))
    if (parent.type === 'ArrayPattern') return this.of(parent)
    if (parent.type === 'AssignmentPattern' || parent.type === 'RestElement') return this.ofTarget(parent)
    const loop = parent.type === 'VariableDeclarator' ? tree.parentOf(tree.parentOf(parent) as t.Node) : undefined
    return loop?.type === 'ForOfStatement' ? this.of(loop.right) : undefined
  }

  private ofParameter(fn: t.Function, index: number): Kind | undefined {
    const { tree, roles, members, isFunctional } = this.script
    if (index < 0) return undefined
    if (index === (isFunctional(fn) ? 0 : isFunctionalOptions(roles.of(fn).options) ? 1 : -1)) return 'context'
    if (index >= 2 && isDirectiveHook(fn, tree)) return 'vnodes'
    const variable = variableOf(fn, tree)
    const mentions = variable
      ? tree.referencesOf(variable)
      : [fn, ...members.mentionsOf(propertyAround(fn, tree) ?? fn)]
    return this.ofAny(
      mentions.map((mention) => {
        const use = useOf(mention, tree)
        if (use.kind === 'callee') return use.call.arguments[index]
        if (use.kind !== 'argument' || !isIterated(use)) return undefined
        const isItem = index === (methodName(use.call) === 'reduce' ? 1 : 0)
        return isItem ? (unwrap(use.call.callee) as Member).object : undefined
      }),
    )
  }
}
