// What a page shows once it has come to rest, as text that two builds of an app can be compared by.

/** Runs in the page, before the app. */
function watchForWork() {
  const pending = new Set()

  function track(start, cancel) {
    const [nativeStart, nativeCancel] = [window[start], window[cancel]]
    window[start] = (callback, delay, ...rest) => {
      const run = (...args) => {
        pending.delete(start + id)
        callback(...args)
      }
      const id = nativeStart(run, delay, ...rest)
      // Longer timers give up on something, as Vue does on its devtools. They do not change the page.
      if (!(delay > 1000)) pending.add(start + id)
      return id
    }
    window[cancel] = (id) => {
      pending.delete(start + id)
      nativeCancel(id)
    }
  }

  const nextFrame = window.requestAnimationFrame.bind(window)
  track('setTimeout', 'clearTimeout')
  track('requestAnimationFrame', 'cancelAnimationFrame')

  const isMoving = (animation) =>
    animation.playState === 'running' && animation.effect.getComputedTiming().endTime !== Infinity

  // Resize observers and the events of a transition come a frame after their cause.
  window.comeToRest = async () => {
    for (let quietFrames = 0; quietFrames < 3;) {
      await new Promise(nextFrame)
      quietFrames = pending.size > 0 || document.getAnimations().some(isMoving) ? 0 : quietFrames + 1
    }
  }

  // Component libraries put a random number in their ids.
  Math.random = () => 0.5
}

/** Runs in the page. One line for each element, comment and run of text. */
function describeBody() {
  function describe(element) {
    const attributes = [...element.attributes].map(({ name, value }) => `${name}=${JSON.stringify(value)}`).sort()
    const state = element.matches('input, select, textarea') ? [`.value=${JSON.stringify(element.value)}`] : []
    const flags = [':checked', ':focus'].filter((flag) => element.matches(flag))
    const lines = []
    let text = ''
    for (const child of [...element.childNodes, undefined]) {
      if (child instanceof Text) {
        text += child.data
        continue
      }
      if (text) lines.push(JSON.stringify(text))
      text = ''
      if (child instanceof Comment) lines.push(`<!--${child.data}-->`)
      if (child instanceof Element && child.localName !== 'script') lines.push(...describe(child))
    }
    return [`<${[element.tagName, ...attributes, ...state, ...flags].join(' ')}>`, ...lines.map((line) => ` ${line}`)]
  }
  return describe(document.body).join('\n')
}

/** Call it before the page is opened. */
const preparePage = (page) => page.addInitScript(watchForWork)

/** Waits until no timer, frame or transition is left. Gives the DOM, with the state of its form controls and the focus. */
async function stateOf(page) {
  // What lies under the pointer is hovered at a moment of the browser's choosing.
  await page.mouse.move(0, 0)
  await page.evaluate(() => window.comeToRest())
  return page.evaluate(describeBody)
}

module.exports = { preparePage, stateOf }
