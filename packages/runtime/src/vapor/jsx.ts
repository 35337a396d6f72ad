// What JSX evaluates to. It makes no DOM until it is drawn, and a later value of the same identity flows into that DOM.
import { shallowRef } from 'vue3'
import { isObject } from '../shared/is-object.js'
import { currentNamespace, withNamespace, type Place } from './place.js'
import { createKeyedFragment, type Block } from './vue.js'

/** `current` gives the latest value, and is tracked. */
export type Draw<Data> = (current: () => Jsx<Data>, place: Place) => Block

const STATEFUL_COMPONENT = 4

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each kind knows its own data.
export class Jsx<Data = any> {
  constructor(
    readonly draw: Draw<Data>,
    /** Its place in the source or, for a component, that component. */
    readonly site: unknown,
    readonly key: unknown,
    readonly data: Data,
    /** Gives the same content as simpler values, for a parent that has vnodes. */
    readonly expand?: (data: Data) => unknown,
  ) {}
}

// A component with vnodes may be handed JSX, as a prop or by a helper. Vue then copies these fields into a real vnode.
Object.defineProperties(Jsx.prototype, {
  __v_isVNode: { value: true },
  __v_skip: { value: true },
  shapeFlag: { value: STATEFUL_COMPONENT },
  type: { get: () => InVNodes },
  props: {
    get(this: Jsx) {
      return { key: this.key, jsx: this }
    },
  },
})

const InVNodes = {
  __vapor: true,
  name: 'VaporJsx',
  props: ['jsx', 'jsxOwner'],
  setup: (props: { jsx: Jsx; jsxOwner?: Place['owner'] }): Block =>
    follow(() => props.jsx, { isRoot: true, namespace: currentNamespace(), owner: props.jsxOwner, isAdopted: true }),
}

const adopters: Record<string, object> = {}

/** Draws JSX among vnodes. It has the owner's id for scoped CSS, which Vue then gives to the components that it draws. */
export function adopterFor(owner: Place['owner']): object {
  const scopeId = owner?.type.__scopeId
  return scopeId ? (adopters[scopeId] ??= { ...InVNodes, __scopeId: scopeId }) : InVNodes
}

let ids: WeakMap<object, number> | undefined
let idCount = 0

function textOf(value: unknown): string {
  if (!isObject(value)) return typeof value + String(value)
  ids ??= new WeakMap()
  if (!ids.has(value)) ids.set(value, idCount++)
  return `#${ids.get(value)}`
}

export const identityWith = (site: unknown, key: unknown): string => `${textOf(site)} ${textOf(key)}`

/** An element lives as long as this stays the same. */
const identityOf = ({ site, key }: Jsx): unknown => (key == null ? site : identityWith(site, key))

/** Draws what `evaluate` gives, and draws again when that has another identity. */
export function follow(evaluate: () => Jsx, place: Place): Block {
  const latest = shallowRef<Jsx>()
  let jsx: Jsx
  let identity: unknown

  function draw(): Block {
    const own = identity
    let last = jsx
    // What `KeepAlive` holds outlasts its turn, and must not see the values of another.
    const current = (): Jsx => (latest.value && identity === own ? (last = jsx) : last)
    return withNamespace(place.namespace, () => last.draw(current, place))
  }

  return createKeyedFragment(
    () => {
      latest.value = jsx = evaluate()
      return (identity = identityOf(jsx))
    },
    draw,
    place.isSlotRoot,
  )
}
