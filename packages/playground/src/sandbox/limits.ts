// What a page can do and the sandbox cannot. A browser would refuse each in silence, or replace the preview.
import { say } from './report.js'

/** Acts once the script's own listeners have had the event, even if one stops it on its way up. */
function afterListeners(type: string, act: (event: Event) => void): void {
  const follow = (event: Event): void => {
    const following = new AbortController()
    const atEachStep = (heard: Event): void => {
      if (heard !== event || !(event.cancelBubble || event.currentTarget === window)) return
      following.abort()
      if (!event.defaultPrevented) act(event)
    }
    for (const step of event.composedPath()) step.addEventListener(type, atEachStep, { signal: following.signal })
  }
  addEventListener(type, follow, { capture: true })
}

function keepLinkInPage(event: Event): void {
  const link = event.composedPath().find((step) => step instanceof Element && step.matches('a[href], area[href]'))
  const href = (link as Element | undefined)?.getAttribute('href')?.trim()
  if (href === undefined || /^javascript:/i.test(href)) return
  event.preventDefault()
  // Left alone, `#` would count from the playground's address. A new entry of the history would get in the way of Back.
  if (href.startsWith('#')) location.replace(`about:srcdoc${href}`)
  else say('note', `The preview does not follow links. This one leads to "${href}".`)
}

function keepFormInPage(event: Event): void {
  if ((event.target as Element).getAttribute('method') === 'dialog') return
  event.preventDefault()
  say('note', 'The preview does not send forms. In an app this would load a page: `onSubmit_prevent` stops that.')
}

/** A real dialog would open on each keystroke, and lock the editor. */
function replaceDialogs(): void {
  const answering =
    <Answer>(name: string, answer: Answer) =>
    (text: unknown = ''): Answer => {
      say('note', `${name}: ${String(text)} (The preview opens no dialog or window, so this gives ${answer}.)`)
      return answer
    }
  window.alert = (text: unknown = '') => say('note', `alert: ${String(text)}`)
  window.confirm = answering('confirm', false)
  window.prompt = answering('prompt', null)
  window.open = answering('open', null)
  window.print = answering('print', undefined)
}

/** The browser's own error has no stack, and so no line. */
function refuseStorage(): never {
  throw new Error('The preview has no storage, since code from a link runs in it.')
}

export function explainLimits(): void {
  afterListeners('click', keepLinkInPage)
  afterListeners('submit', keepFormInPage)
  replaceDialogs()
  for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get: refuseStorage })
  addEventListener('securitypolicyviolation', ({ blockedURI }) =>
    say('note', `The preview has no network, so it did not load "${blockedURI}".`),
  )
}
