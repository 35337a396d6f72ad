// Any props and directives on an element, as a vnode takes them.
import { queuePostFlushCb, shallowRef, type ShallowRef } from 'vue3'
import { listen } from './listen.js'
import type { Place } from './place.js'
import { onOptionsChanged } from './select.js'
import { copyOfStyle, isSvg } from './setters.js'
import { placeOf, type Setter } from './site.js'
import { createTemplateRefSetter, renderEffect, setDynamicProps, setValue, type Block } from './vue.js'

export type Props = Record<string, unknown>

export type Directive = readonly [start: Start, definition: unknown, value?: unknown, arg?: string, modifiers?: object]

export type Start = (target: Block, current: () => Directive, props: () => Props) => void

export interface Given {
  readonly props: Props
  readonly directives?: readonly Directive[]
}

const isListener = (name: string): boolean => /^on[^a-z]/.test(name)

export function startDirectives(target: Block, current: () => Given): void {
  const first = current().directives
  first?.forEach((directive, index) =>
    directive[0](
      target,
      () => current().directives?.[index] ?? directive,
      () => current().props,
    ),
  )
}

/** For `useTemplateRef`, wherever the JSX is drawn. */
export const ownRef = (ref: unknown, { owner }: Place): unknown =>
  typeof ref === 'string' && owner && ref in owner.refs ? (value: unknown) => (owner.refs[ref] = value) : ref

type RefFunction = (value: unknown, refs: unknown) => void

/** Vapor would call it before the element is in the page, too early to give it the focus. */
function whenMounted(ref: RefFunction): RefFunction {
  let latest: unknown
  return (value, refs) => {
    latest = value
    if (!value) return ref(value, refs)
    // With this id, it runs before the hooks of components.
    queuePostFlushCb(Object.assign(() => void (latest === value && ref(value, refs)), { id: -1 }))
  }
}

/** Gives a function to call with each new set of props. */
export function refSetter(target: Block, place: Place): (props: Props) => void {
  const set = createTemplateRefSetter()
  let last: unknown
  return ({ ref, ref_for: isForList, ref_key: key }) => {
    if (ref === last) return
    last = ref
    const own = place.isAdopted ? ownRef(ref, place) : ref
    set(
      target as never,
      (typeof own === 'function' ? whenMounted(own as RefFunction) : own) as never,
      !!isForList,
      key as string,
    )
  }
}

function setAttributes(element: HTMLElement, props: Props): void {
  const plain: Props = {}
  for (const name in props)
    if (!isListener(name) && name !== 'value') plain[name] = name === 'style' ? copyOfStyle(props.style) : props[name]
  // After `min`, `max` and `type`, which limit it.
  if ('value' in props) plain.value = props.value
  setDynamicProps(element, [plain], isSvg(element))
}

export function bindProps(element: HTMLElement, current: () => Given, place: Place): void {
  const isControl = /^(input|textarea|select)$/.test(element.localName)
  const setRef = refSetter(element, place)
  let props: Props
  let listened: Props | undefined

  // The user may have changed the value since it was last set.
  const restoreValue = (): unknown => isControl && 'value' in props && setValue(element, props.value)

  function addListeners(added: Props): void {
    for (const name in props) {
      if (!isListener(name) || !props[name] || added[name] || name.startsWith('onUpdate:')) continue
      added[name] = true
      listen(name)(element, () => props[name], place)
    }
  }

  renderEffect(() => {
    props = current().props
    setAttributes(element, props)
    restoreValue()
    setRef(props)
    if (listened) addListeners(listened)
  })
  // `v-model` listens before any other listener does.
  startDirectives(element, current)
  addListeners((listened = {}))
  if (element.localName === 'select' && 'value' in current().props) onOptionsChanged(element, restoreValue)
}

/** Its value is a `Given`. */
export const props: Setter = (copy, index) => {
  const [given, held] = [copy.values[index] as Given, copy.state[index]]
  if (copy.isUpdate) return void ((held as ShallowRef<Given>).value = given)
  const latest = (copy.state[index] = shallowRef(given))
  ;(copy.afterwards ??= []).push(() => bindProps(held as HTMLElement, () => latest.value, placeOf(held, copy)))
}
