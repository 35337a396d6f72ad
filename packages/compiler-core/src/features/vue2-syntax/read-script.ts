// The Vue 2 idioms in the code around the JSX.
import type * as t from '@babel/types'
import { endsOf, keyReadAt, type KeyRead } from '../../syntax/flow.js'
import { isWritten } from '../../syntax/names.js'
import { isCall, isFunction, isMember, isSimple, keyName, parametersOf } from '../../syntax/nodes.js'
import { useOf, usesOf } from '../../syntax/uses.js'
import { walk } from '../../syntax/walk.js'
import { hasOption, isFunctionalOptions } from '../../analyze/component.js'
import { calleesOf, isUsedAsData } from '../../analyze/h/uses.js'
import { offeredName } from '../../analyze/vue-api.js'
import { gapOfCall, gapOfKey, gapOfNew, gapsOfImport, testsForInstance } from './api.js'
import { gapOfFunction } from './async-component.js'
import { findAttrsGaps } from './attrs.js'
import { findEmits } from './emits.js'
import { findOption } from '../../analyze/holder.js'
import type { Gap, Idiom, SlotUse } from './idiom.js'
import { gapsOfClass, gapsOfObject, usesOfFunction } from './options.js'
import { findSharedSlots } from './shared-slots.js'
import { findSlotRoots, findSlots, instanceOf, useAt } from './slots.js'
import { VNodeValues } from './vnodes.js'
import type { Renderers } from './rendering.js'
import type { Script } from './script.js'

export interface LegacyScript {
  readonly idioms: readonly Idiom[]
  readonly gaps: readonly Gap[]
  /** Each key that the file reads, and each object literal. */
  readonly keys: readonly KeyRead[]
  readonly objects: readonly t.ObjectExpression[]
  readonly vnodes: VNodeValues
  /** What is done with a value that holds a slot's content. */
  readonly usesOfSlot: (node: t.Node) => ReadonlySet<SlotUse>
  /** Whether it is `this.name`, for a method that the component defines itself. */
  readonly isOwnMethod: (node: t.Node) => boolean
}

function idiomOfFunction(fn: t.Function, { tree, roles }: Script): Idiom | undefined {
  const [first, second] = parametersOf(fn)
  if (first?.type !== 'Identifier') return undefined
  const { kind, options } = roles.of(fn)
  const isRender =
    kind === 'render' ||
    usesOfFunction(fn, tree).some((use) => use.kind === 'property' && keyName(use.property) === 'render')
  const binding = isRender && !isFunctionalOptions(options) ? tree.scopeIn(fn).own(first.name) : undefined
  if (!binding || tree.referencesOf(binding).length === 0) return undefined
  // Vue 3 passes the component, and a table passes the row. Neither can be called.
  const calls = usesOf(binding, tree).filter(({ kind }) => kind === 'callee')
  const isCalled = calleesOf(binding, tree).length > 0
  // It may only be passed on, or only make the empty vnode, as `h()`.
  const isNamedH = ['h', 'createElement'].includes(first.name)
  const isH = (isCalled || isNamedH || (calls.length > 0 && roles.isCalledByVue(fn))) && !isUsedAsData(binding, tree)
  return isH && (!second || roles.isCalledByVue(fn)) ? { kind: 'render-parameter', fn, node: first } : undefined
}

function idiomOfObject(object: t.ObjectExpression, { tree }: Script): Idiom | undefined {
  if (isFunctionalOptions(object) && hasOption(object, ['render'])) {
    // These would take the function that stands in for the options as something else.
    const use = useOf(object, tree)
    const isDefined =
      use.kind === 'argument' && ['defineComponent', 'extend'].includes(offeredName(use.call.callee, tree) ?? '')
    const node = isDefined && use.call.arguments.length === 1 ? use.call : object
    return { kind: 'functional-options', node, flag: findOption(object, 'functional') as t.Node }
  }
  return undefined
}

function ofCreateElement(read: KeyRead, { tree }: Script): Idiom | Gap | undefined {
  const { node, from } = read
  if (isMember(node) && isWritten(node, tree.parentOf)) return undefined
  if (!isMember(node) || !isSimple(from)) return { kind: 'copied-create-element', node }
  return { kind: 'create-element', node, tested: testsForInstance(read, tree) ? (from as t.Expression) : undefined }
}

export function readLegacyScript(script: Script, renderers: Renderers): LegacyScript {
  const { tree } = script
  const vnodes = new VNodeValues(script)
  const idioms: (Idiom | undefined)[] = []
  const gaps: (Gap | undefined)[] = []
  const keys: KeyRead[] = []
  const objects: t.ObjectExpression[] = []

  walk(tree.program, (node, parent) => {
    const key = keyReadAt(node, parent)
    if (key) keys.push(key)
    else if (node.type === 'ObjectExpression') objects.push(node)
    else if (isCall(node))
      gaps.push(gapOfCall(node, tree), vnodes.isH(node.callee) ? renderers.gapOfH(node) : undefined)
    else if (node.type === 'NewExpression') gaps.push(gapOfNew(node, tree))
    else if (node.type === 'ImportDeclaration') gaps.push(...gapsOfImport(node))
    else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') gaps.push(...gapsOfClass(node, tree))
    else if (isFunction(node)) {
      idioms.push(idiomOfFunction(node, script))
      gaps.push(gapOfFunction(node, tree))
    }
  })

  const named = (...names: string[]): KeyRead[] => keys.filter(({ name = '' }) => names.includes(name))
  const isRead = ({ node }: KeyRead): boolean => !isMember(node) || !isWritten(node, tree.parentOf)
  const slots = findSlots(named('$slots', '$scopedSlots').filter(isRead), script)
  const emits = findEmits(keys, objects, script)
  const instances = named('$listeners', '$parent')
    .filter(isRead)
    .flatMap((key) => instanceOf(key, tree) ?? [])
  const creators = named('$createElement').map((key) => ofCreateElement(key, script))
  return {
    keys,
    objects,
    vnodes,
    usesOfSlot: (node) => new Set(endsOf(node, tree).map((end) => useAt(end, script))),
    isOwnMethod: (node) => script.members.kindOf(node) === 'method',
    idioms: [
      ...slots,
      ...findSlotRoots(slots, script),
      ...emits.filter((one) => one.kind === 'emits'),
      ...instances.map((instance): Idiom => ({ kind: 'instance-key', instance })),
      ...creators.filter((one) => one?.kind === 'create-element'),
      ...objects.map((object) => idiomOfObject(object, script)),
      ...idioms,
    ].filter((one) => !!one),
    gaps: [
      ...keys.map((key) => gapOfKey(key, vnodes, script)),
      ...objects.flatMap((object) => gapsOfObject(object, tree)),
      ...findAttrsGaps(named('$attrs', 'attrs'), objects, script),
      ...findSharedSlots(slots, tree),
      ...emits.filter((one): one is Gap => one.kind !== 'emits'),
      ...creators.filter((one): one is Gap => one?.kind === 'copied-create-element'),
      ...gaps,
    ].filter((one) => !!one),
  }
}
