// Mounts a compiled program, runs the steps, and records a frame after each: all that `optimize` promises to keep.
const { createStage } = require('../stage.cjs')
const { createKit } = require('./kit.cjs')
const { fire, perform } = require('./steps.cjs')

/** Sorts what happens into named lists. Logged expressions are grouped by the render that ran them. */
function createRecorder() {
  let [notes, renders] = [{}, []]
  let current
  function startRender(owner) {
    renders.push((current = { owner, expressions: [] }))
  }
  const rendersOf = (test) =>
    renders.filter(({ owner }) => test(owner)).map(({ owner, expressions }) => `${owner}: ${expressions.join(' ')}`)
  startRender('Root')
  return {
    startRender,
    note: (list, text) => void (notes[list] ??= []).push(text),
    expression: (text) => current.expressions.push(text),
    /** Runs `work` as a render of its own, in the middle of another. */
    apart(owner, work) {
      const outer = current
      startRender(owner)
      try {
        return work()
      } finally {
        current = outer
      }
    },
    take() {
      const taken = {
        ...notes,
        expressions: rendersOf((owner) => owner === 'Root'),
        computed: rendersOf((owner) => owner === 'computed'),
        childRenders: rendersOf((owner) => owner !== 'Root' && owner !== 'computed'),
      }
      ;[notes, renders] = [{}, []]
      startRender('Root')
      return taken
    },
  }
}

function lifecycleMixin(major, getRecorder) {
  const nameOf = (vm) => vm.$options.name
  function startRender() {
    getRecorder().startRender(nameOf(this))
  }
  const hook = (name) =>
    function () {
      const list = name === 'updated' && nameOf(this) !== 'Root' ? 'childUpdates' : 'hooks'
      getRecorder().note(
        list,
        [nameOf(this), this.$props?.site, name, JSON.stringify(this.$data.count)].filter(Boolean).join(' '),
      )
    }
  const hooks = ['created', 'mounted', 'updated', 'activated', 'deactivated', major === 2 ? 'destroyed' : 'unmounted']
  return {
    beforeMount: startRender,
    beforeUpdate: startRender,
    ...Object.fromEntries(hooks.map((name) => [name, hook(name)])),
  }
}

/** Numbers each element when it is first seen, so that two pages read the same only if the same elements survived. */
function createNamer() {
  const numbers = new Map()
  return (element) => {
    if (!numbers.has(element)) numbers.set(element, numbers.size)
    return `${element.namespaceURI.endsWith('svg') ? 'svg:' : ''}${element.localName}#${numbers.get(element)}`
  }
}

/** One line for each element and each run of text. Comments are left out. */
function outline(parent, nameOf, indent = '', lines = []) {
  let text = ''
  const endText = () => {
    if (text) lines.push(indent + JSON.stringify(text))
    text = ''
  }
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE) text += node.data
    if (node.nodeType !== node.ELEMENT_NODE) continue
    endText()
    const attributes = node
      .getAttributeNames()
      .map((name) => `${name}="${node.getAttribute(name)}"`)
      .filter((one) => one !== 'class=""' && one !== 'style=""')
    const live = node.localName === 'input' ? [`.value="${node.value}" .checked=${node.checked}`] : []
    lines.push(indent + [nameOf(node), ...attributes.sort(), ...live].join(' '))
    outline(node, nameOf, `${indent}  `, lines)
  }
  endText()
  return lines
}

/** Vue 3 skips a listener that was attached in the millisecond of the event. */
function waitForNextMillisecond() {
  for (const now = Date.now(); Date.now() === now;);
}

function createPlayer(vueName) {
  let stage, recorder
  const mixin = () => lifecycleMixin(stage.major, () => recorder)
  function openStage() {
    stage = createStage(vueName)
    if (stage.major === 2) stage.Vue.mixin(mixin())
  }
  openStage()

  function mount(options, host) {
    const { derived } = options.computed ?? {}
    if (derived) options.computed.derived = (vm) => recorder.apart('computed', () => derived.call(vm))
    if (stage.major === 2) {
      const vm = new stage.Vue(options).$mount(host.appendChild(document.createElement('div')))
      return { vm, stop: () => vm.$destroy() }
    }
    const app = stage.Vue.createApp(options).mixin(mixin())
    if (stage.Vue.vaporInteropPlugin) app.use(stage.Vue.vaporInteropPlugin)
    return { vm: app.mount(host), stop: () => app.unmount() }
  }

  /** One frame for the mount, one for each step and one for the unmount. They end early at a frame that has `errors`. */
  async function play(code, steps) {
    recorder = createRecorder()
    const kit = createKit(stage, recorder)
    const host = document.body.appendChild(document.createElement('div'))
    const [nameOf, warnings, frames] = [createNamer(), new Set(), []]
    let app

    function report(message) {
      const [line] = String(message).split('\n')
      if (typeof message !== 'string') recorder.note('errors', line)
      else if (!line.startsWith('[hewn]')) warnings.add(line)
    }

    function observe() {
      const dom = outline(host, nameOf)
      // No click changes state, so every listener can be tried after every step.
      waitForNextMillisecond()
      for (const element of host.querySelectorAll('*'))
        if (fire(element, 'click').defaultPrevented) recorder.note('events', `prevented at ${nameOf(element)}`)
      const held = Object.entries(kit.refs).map(([name, ref]) => [name, ref.value])
      const refs = [...held, ...Object.entries(app?.vm?.$refs ?? {})].filter(([, element]) => element)
      return {
        ...recorder.take(),
        dom,
        focus: host.contains(document.activeElement) ? [nameOf(document.activeElement)] : [],
        refs: refs.map(([name, element]) => `${name} ${nameOf(element)}`),
        state: [JSON.stringify(kit.state)],
        // All so far, because Vue repeats a warning each time that it patches the same mistake.
        warnings: [...warnings],
      }
    }

    const actions = [
      () => (app = mount(stage.evaluate(code, { kit }).default, host)),
      ...steps.map((step) => () => {
        kit.leaving.splice(0).forEach((done) => done())
        perform(step, { ...kit, vm: app.vm, host })
      }),
      () => app.stop(),
    ]
    const { error, warn } = console
    console.error = console.warn = report
    try {
      for (const action of actions) {
        try {
          action()
          await stage.Vue.nextTick()
        } catch (thrown) {
          report(thrown)
        }
        frames.push(observe())
        if (frames.at(-1).errors) break
      }
    } finally {
      Object.assign(console, { error, warn })
      host.remove()
    }
    // Vue 2's scheduler never runs again after a patch has thrown.
    if (frames.at(-1).errors) openStage()
    return frames
  }

  return { major: stage.major, hasSetup: 'toRefs' in stage.Vue, play }
}

module.exports = { createPlayer }
