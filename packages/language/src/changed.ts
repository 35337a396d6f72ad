// Names that Vue 2 and Vue 3 both have, but treat differently.

/** Vue 2 renders these as "false", or they are not attributes. */
const KEEPS_FALSE =
  /^(on[^a-z]|\.|(key|draggable|contenteditable|spellcheck|(true-|false-)?value|innerHTML|textContent)$)/

/** Whether Vue 2 removes the attribute when its value is `false`, where Vue 3 writes "false". */
export const isRemovedByFalse = (name: string): boolean => !KEEPS_FALSE.test(name)

/** Listeners that only Vue 3 has: a vnode's hooks, a model's update, and those that end in an option. */
const VUE3_EVENT = /^vnode[A-Z]|^update:|(Once|Passive|Capture)$/

/** Whether an element's event has a capital, which Vue 2 keeps and Vue 3 turns into a dash. */
export const hasOwnCapital = (event: string): boolean => /[A-Z]/.test(event) && !VUE3_EVENT.test(event)

/** The prefixes of a Vue 2 event name that Vue 3 writes as suffixes. */
export const LEADING_MARKS = /^[&~!]+/
const MARKS: Record<string, string> = { '&': 'Passive', '~': 'Once', '!': 'Capture' }

/** `~click` as `click` and `Once`. */
export function splitMarks(name: string): [event: string, options: string] {
  const event = name.replace(LEADING_MARKS, '')
  const marks = name.slice(0, -event.length).split('')
  return [event, marks.map((mark) => MARKS[mark]).join('')]
}
