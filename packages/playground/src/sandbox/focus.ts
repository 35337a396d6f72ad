// A run starts while the user is typing. If it took the focus, the next keys would go into the preview.
import { say, send } from './report.js'

type Method = (this: unknown, ...values: unknown[]) => unknown
type Methods = [owner: object, name: string][]

/** These do little else, and are skipped. */
const FOCUSING: Methods = [
  [window, 'focus'],
  [HTMLElement.prototype, 'focus'],
  [SVGElement.prototype, 'focus'],
  [HTMLInputElement.prototype, 'select'],
  [HTMLTextAreaElement.prototype, 'select'],
]

/** These run, and then the page takes the focus back. */
const ALSO_FOCUSING: Methods = [
  [HTMLDialogElement.prototype, 'show'],
  [HTMLDialogElement.prototype, 'showModal'],
  [HTMLFormElement.prototype, 'reportValidity'],
  [HTMLInputElement.prototype, 'reportValidity'],
]

function whileAway(methods: Methods, instead: (name: string, call: () => unknown) => unknown): void {
  for (const [owner, name] of methods) {
    const original = Reflect.get(owner, name) as Method
    Reflect.set(owner, name, function (this: unknown, ...values: unknown[]) {
      const call = (): unknown => original.apply(this, values)
      return document.hasFocus() ? call() : instead(name, call)
    })
  }
}

export function leaveFocusAlone(): void {
  whileAway(FOCUSING, (name) =>
    say('note', `\`${name}()\` works only once you are in the preview, so that you can go on typing.`),
  )
  whileAway(ALSO_FOCUSING, (_, call) => {
    const result = call()
    if (document.hasFocus()) send({ kind: 'took-focus' })
    return result
  })
}
