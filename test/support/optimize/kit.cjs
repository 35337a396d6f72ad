// What a random program imports: state, logging calls and components. Nothing here uses the compiler under test.

const createRow = (id) => ({ id, label: `r${id}`, done: id % 2 === 0 })

const createState = (major) => ({
  a: true,
  b: false,
  c: true,
  s: 'p',
  n: 0,
  rows: [{ ...createRow(1), below: [createRow(2), createRow(3)] }, createRow(2), createRow(3)],
  others: [createRow(2), createRow(1)],
  classes: { lit: true },
  styles: { color: 'red' },
  spread: major === 2 ? { attrs: { lang: 'en' } } : { lang: 'en' },
  form: { text: '', checked: false },
})

/** Each marks its root with `data-child`, which tells the elements that it patches from those that the root does. */
function templateComponents(major) {
  const [prop, event] = major === 2 ? ['value', 'input'] : ['modelValue', 'update:modelValue']
  return {
    Counter: {
      props: ['site', 'value', 'format'],
      emits: ['pick'],
      data: (vm) => ({ count: 0, first: vm.value }),
      template: `<button @click="$emit('pick')" @dblclick="count++">{{ value }} {{ first }} {{ count }} {{ format && format() }}</button>`,
    },
    Box: {
      props: ['flag'],
      emits: ['pick'],
      data: () => ({ count: 0 }),
      template: `<section data-child :title="'' + flag">
        <button @click="$emit('pick')" @dblclick="count++">{{ count }}</button>
        <header v-if="count % 3 < 2"><slot name="head" /></header><slot v-if="count % 3 < 2" />
      </section>`,
    },
    Each: { props: ['items'], template: '<ul data-child><slot v-for="item in items" :item="item" /></ul>' },
    Field: {
      props: [prop],
      emits: [event],
      template: `<label data-child><slot /><input :value="${prop}" @input="$emit('${event}', $event.target.value)"></label>`,
    },
  }
}

/** These handle the vnodes of their slot, as a library's tabs and tooltips do. */
function vnodeComponents({ Vue, major }, recorder) {
  const frame = (h, content) =>
    h('aside', major === 2 ? { attrs: { 'data-child': '' } } : { 'data-child': '' }, content)
  const isElement = (vnode) => typeof (major === 2 ? vnode.tag : vnode.type) === 'string' && !vnode.componentOptions
  const propsOf = (vnode) => (major === 2 ? vnode.data?.attrs : vnode.props)
  const handling = (change) => ({
    props: ['flag'],
    render(createElement) {
      const h = major === 2 ? createElement : Vue.h
      const vnodes = (major === 2 ? this.$slots.default : this.$slots.default?.()) ?? []
      return frame(h, change(vnodes, this.flag))
    },
  })
  function clone(vnode, lang) {
    if (major === 3) return Vue.cloneVNode(vnode, { lang })
    return vnode.context.$createElement(
      vnode.tag,
      { ...vnode.data, attrs: { ...propsOf(vnode), lang } },
      vnode.children,
    )
  }
  function mark(vnode) {
    const marked = { ...propsOf(vnode), dir: 'rtl' }
    if (major === 3) vnode.props = marked
    else (vnode.data ??= {}).attrs = marked
  }
  function functional3(props, { slots }) {
    recorder.startRender('Functional')
    return frame(Vue.h, [String(props.flag), slots.default?.()])
  }
  function functional2(h, { props, children }) {
    recorder.apart('Functional', () => {})
    return frame(h, [String(props.flag), children])
  }
  return {
    Picks: handling((vnodes, flag) => (flag ? vnodes.slice(0, 1) : vnodes.slice(1).reverse())),
    Clones: handling((vnodes, flag) => vnodes.map((one) => (isElement(one) ? clone(one, String(flag)) : one))),
    Reads: handling((vnodes) => [
      vnodes
        .filter(isElement)
        .map((one) => `${one.key ?? ''}:${propsOf(one)?.title}`)
        .join(),
      ...vnodes,
    ]),
    Mutates: handling((vnodes, flag) => {
      if (flag) vnodes.filter(isElement).forEach(mark)
      return vnodes
    }),
    /** It shows a slot of its parent. */
    HeadAbove: {
      render(createElement) {
        const slots = this.$parent.$scopedSlots ?? this.$parent.$slots
        return frame(major === 2 ? createElement : Vue.h, slots.head?.())
      },
    },
    Functional:
      major === 2
        ? { functional: true, props: ['flag'], render: functional2 }
        : Object.assign(functional3, { props: ['flag'] }),
  }
}

function traceDirective(major, recorder) {
  const [lasting, updating] =
    major === 2
      ? [
          ['bind', 'inserted', 'unbind'],
          ['update', 'componentUpdated'],
        ]
      : [
          ['beforeMount', 'mounted', 'unmounted'],
          ['beforeUpdate', 'updated'],
        ]
  const hook =
    (name) =>
    (element, { value, oldValue }) => {
      // A child that does not render does not patch its slots either.
      const optional = updating.includes(name) && value === oldValue && element.closest('[data-child]')
      recorder.note(optional ? 'childUpdates' : 'directives', `v-trace ${name} ${value}`)
    }
  return Object.fromEntries([...lasting, ...updating].map((name) => [name, hook(name)]))
}

/** It has no props, and reads state for itself, as a router's view does. */
const readsState = ({ Vue, major }, state) =>
  major === 2 ? { functional: true, render: (h) => h('div', state.s) } : () => Vue.h('div', state.s)

function createKit(stage, recorder) {
  const { Vue, major } = stage
  const components = Object.entries({ ...templateComponents(major), ...vnodeComponents(stage, recorder) })
  const named = components.map(([name, one]) => [name, typeof one === 'function' ? one : { name, ...one }])
  const state = (major === 2 ? Vue.observable : Vue.reactive)(createState(major))
  const [refs, leaving] = [{}, []]
  // As no array would, it looks at each vnode that it is given.
  const from = (rows, draw) => rows.map((row) => [draw(row)].flatMap((one) => [String(!!(one.tag ?? one.type)), one]))
  return {
    Grid: { from },
    grid: (rows) => ({ map: (draw) => from(rows, draw) }),
    ...Object.fromEntries(named),
    ReadsState: readsState(stage, state),
    state,
    plain: { count: 0 },
    directives: { trace: traceDirective(major, recorder) },
    computed: (getter) => Vue.computed(() => recorder.apart('computed', getter)),
    log(site, value) {
      recorder.expression(`${site}=${Array.isArray(value) ? value.map((row) => row.id) : value}`)
      return value
    },
    hit: (site, captured) => recorder.note('events', `handler ${site} with ${captured}`),
    refs,
    holdRef: (name) => (refs[name] = Vue.shallowRef()),
    enter: (element) => recorder.note('hooks', `enter ${element.localName}`),
    // An element stays in the page until the next step.
    leaving,
    leave(element, done) {
      recorder.note('hooks', `leave ${element.localName}`)
      leaving.push(done)
    },
  }
}

module.exports = { createKit, createRow }
