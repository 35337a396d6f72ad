// An object that the rest of the render may still change. Its content is read once, just before Vue would read it.
import { isObject } from '../../shared/is-object.js'

/** It equals nothing, not even itself. */
export const CHANGED = NaN

/** Adds all that a value says to a list, so that two values can be compared item by item. */
type Read<Value> = (value: Value, content: unknown[]) => void

export interface Late {
  /** What the vnode gets. */
  readonly value: unknown
  readonly read: Read<never>
  content: unknown[] | undefined
}

// Not a class, which in ES5 would bring helpers that need `Symbol`.
function initLate(this: { -readonly [Field in keyof Late]: Late[Field] }, value: unknown, read: Read<never>): void {
  this.value = value
  this.read = read
  this.content = undefined
}

export const Late = initLate as unknown as new <Value>(value: Value, read: Read<Value>) => Late

export function contentOf(late: Late): unknown[] {
  if (!late.content) late.read(late.value as never, (late.content = []))
  return late.content
}

export function hasSameContent(before: Late, after: Late): boolean {
  const earlier = contentOf(before)
  const content = contentOf(after)
  return earlier.length === content.length && content.every((item, index) => item === earlier[index])
}

/** For a list among the children. One that holds a vnode is never the same. */
export function readList(value: unknown, content: unknown[], readItem: Read<unknown> = readList): void {
  if (!Array.isArray(value)) return void content.push(isObject(value) ? CHANGED : value)
  content.push(Array, value.length)
  for (let index = 0; index < value.length; index++) readItem(value[index], content)
}

/** For a style or a class. */
export function readStyle(value: unknown, content: unknown[]): void {
  if (!isObject(value) || Array.isArray(value)) return readList(value, content, readStyle)
  content.push(Object)
  for (const name in value) {
    content.push(name)
    readList(value[name], content)
  }
  content.push(Object)
}
