// A jsdom page with one Vue build loaded: mounts a component, acts on it, and records what a user would see.
const { createLoader } = require('./loader.cjs')
const { openPage, serialize } = require('./page.cjs')

const KEY_CODES = {
  Enter: 13,
  Escape: 27,
  Tab: 9,
  ' ': 32,
  ArrowUp: 38,
  ArrowLeft: 37,
  Delete: 46,
  a: 65,
  PageDown: 34,
}

const show = (value) =>
  JSON.stringify(value, (_, item) => (typeof item === 'function' ? 'fn' : item?._isVue ? 'vm' : item))

// Written as templates, so they do not depend on the compiler under test.
function createFixtures(major, log, children) {
  const tracked = {
    created() {
      children.push(this)
    },
  }
  const sorted = (object) => Object.fromEntries(Object.entries(object).sort())
  const mark = (_, { value, arg, modifiers }) => log('mark', value, arg ?? null, modifiers ?? {})
  const components = {
    Probe: {
      mixins: [tracked],
      inheritAttrs: major === 2,
      props: ['value', 'label', 'model', 'online', 'open', 'hooks', 'modelValue', 'modelModifiers'],
      methods: {
        text() {
          return show(sorted({ ...this.$props, ...(major === 3 ? this.$attrs : {}) }))
        },
      },
      template: '<section>{{ text() }}</section>',
    },
    Card: {
      mixins: [tracked],
      template: '<article><header><slot name="head" :n="1" /></header><slot :n="2" /></article>',
    },
    Toggle: { mixins: [tracked], model: { prop: 'on', event: 'flip' }, props: ['on'], template: '<em>{{ on }}</em>' },
    Counter: { data: () => ({ n: 0 }), template: '<button @click="n++">{{ n }}</button>' },
    Shell: { updated: () => log('shell updated'), template: '<aside><slot /></aside>' },
  }
  return {
    components,
    directives: { mark: major === 2 ? { bind: mark, update: mark } : { beforeMount: mark, beforeUpdate: mark } },
  }
}

function createActions(window, host, vm, children, log) {
  const find = (selector) => host.querySelector(selector) ?? fail(`nothing matches ${selector}`)
  const fail = (message) => {
    throw new Error(message)
  }
  const fire = (selector, type, Kind = window.Event, init = {}) => {
    const event = new Kind(type, { bubbles: true, cancelable: true, ...init })
    // Vue ignores an event stamped before its listener was attached.
    Object.defineProperty(event, 'timeStamp', { value: Number.MAX_SAFE_INTEGER })
    ;(typeof selector === 'string' ? find(selector) : selector).dispatchEvent(event)
    if (event.defaultPrevented) log('prevented')
  }
  return {
    fire: (selector, type) => fire(selector, type),
    click: (selector, init) => fire(selector, 'click', window.MouseEvent, init),
    mouse: (selector, type) => fire(selector, type, window.MouseEvent),
    wait: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
    // Until timers and transitions have had their turn, and the page has stopped changing.
    async settle() {
      for (let quiet = 0, last, turns = 0; quiet < 4 && turns < 200; turns++) {
        await new Promise((resolve) => setTimeout(resolve, 20))
        quiet = host.innerHTML === last && !/-(enter|leave)-active/.test(last) ? quiet + 1 : 0
        last = host.innerHTML
      }
    },
    key: (selector, key, init) =>
      fire(selector, 'keyup', window.KeyboardEvent, { key, keyCode: KEY_CODES[key], ...init }),
    type: (selector, text) => {
      find(selector).value = text
      fire(selector, 'input')
    },
    typeAll(text) {
      for (const control of host.querySelectorAll('input, textarea')) {
        if (control.type === 'checkbox' || control.type === 'radio') control.checked = !control.checked
        else control.value = text
        fire(control, 'input')
        fire(control, 'change')
      }
    },
    check: (selector, on = true) => {
      find(selector).checked = on
      fire(selector, 'change')
    },
    select: (selector, ...indexes) => {
      for (const [index, option] of [...find(selector).options].entries()) option.selected = indexes.includes(index)
      fire(selector, 'change')
    },
    emit: (event, ...args) => children.at(-1).$emit(event, ...args),
    set: (key, value) => {
      vm[key] = value === undefined ? value : JSON.parse(JSON.stringify(value))
    },
    assign: (values) => Object.assign(vm, JSON.parse(JSON.stringify(values))),
    clickAll: () => host.querySelectorAll('*').forEach((node) => fire(node, 'click')),
    call: (method, ...args) => vm[method](...args),
    refs: () =>
      log(
        Object.entries(vm.$refs).map(
          ([name, ref]) => `${name}:${[ref].flat().map((one) => one?.localName ?? 'component')}`,
        ),
      ),
  }
}

/** `vueName` is `vue`, an alias from the root manifest such as `vue26` or `vue3`, or `vapor`. */
function createStage(vueName, loaderOptions) {
  const window = openPage()
  const loader = createLoader(vueName, loaderOptions)
  const { Vue, major } = loader

  function mount(root, fixtures, host) {
    if (major === 3) {
      const app = Vue.createApp(root)
      if (Vue.vaporInteropPlugin) app.use(Vue.vaporInteropPlugin)
      for (const plugin of root.plugins ?? []) app.use(plugin)
      for (const [name, component] of Object.entries(fixtures.components)) app.component(name, component)
      // Vapor takes only a function.
      const { mark } = fixtures.directives
      app.directive('mark', Vue.vaporInteropPlugin ? mark.beforeMount : mark)
      return { vm: app.mount(host), stop: () => app.unmount() }
    }
    for (const [name, component] of Object.entries(fixtures.components)) Vue.component(name, component)
    Vue.directive('mark', fixtures.directives.mark)
    const Root = typeof root === 'function' ? root : Vue.extend(root)
    const vm = new Root().$mount(host.appendChild(window.document.createElement('div')))
    return { vm, stop: () => vm.$destroy() }
  }

  /** Mounts `makeRoot(fixtures)`, runs the steps, and returns one frame for the mount and one for each step. */
  async function play(makeRoot, steps = []) {
    const [entries, children, warnings, frames] = [[], [], [], []]
    const log = (...args) => {
      entries.push(
        args
          .map((arg) => (arg instanceof window.Event ? arg.type : typeof arg === 'string' ? arg : show(arg)))
          .join(' '),
      )
    }
    const fixtures = createFixtures(major, log, children)
    const host = window.document.body.appendChild(window.document.createElement('div'))
    const { error, warn } = console
    console.error = console.warn = (message) => warnings.push(String(message?.message ?? message).split('\n')[0])
    try {
      const { vm, stop } = mount(makeRoot({ ...fixtures.components, log }), fixtures, host)
      const actions = createActions(window, host, vm, children, log)
      for (const step of [null, ...steps]) {
        // Vue 3 skips a listener that was attached in the millisecond of the event.
        for (const now = Date.now(); step && major === 3 && Date.now() === now;);
        if (step) await actions[step[0]](...step.slice(1))
        await Vue.nextTick()
        frames.push({ html: [...host.childNodes].map(serialize).join(''), log: [...entries], data: show(vm?.$data) })
      }
      stop()
    } finally {
      Object.assign(console, { error, warn })
      host.remove()
    }
    return { frames, warnings }
  }

  return { ...loader, window, play }
}

module.exports = { createStage }
