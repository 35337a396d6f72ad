// The attributes that need no general code.
import { isProxy, normalizeStyle } from 'vue3'
import { listen } from './listen.js'
import { placeOf, type Setter } from './site.js'
import { setAttr, setClass, setStyle } from './vue.js'

export const isSvg = (element: Element): boolean => element instanceof SVGElement

/** Vue compares a style with the last, so it must not get the same object twice. */
export const copyOfStyle = (style: unknown): unknown => (typeof style === 'string' ? style : normalizeStyle([style]))

/** What a vnode would keep of a style, at the time that the JSX is evaluated. */
export const styleNow = (style: unknown): unknown =>
  isProxy(style) || Array.isArray(style) ? copyOfStyle(style) : style

export const classes: Setter = ({ state, values }, index) =>
  setClass(state[index] as Element, values[index], isSvg(state[index] as Element))

export const style: Setter = ({ state, values }, index) => setStyle(state[index] as Element, copyOfStyle(values[index]))

/** For a name that is no property of any element, such as `data-id`. */
export const attribute =
  (name: string): Setter =>
  ({ state, values }, index) =>
    setAttr(state[index], name, values[index])

export function listener(prop: string): Setter {
  const add = listen(prop)
  return (copy, index) => {
    if (copy.isUpdate) return
    const element = copy.state[index] as Element
    add(element, () => (copy.handlerAt ? copy.handlerAt(index) : copy.values[index]), placeOf(element, copy))
  }
}
