// Random JSX in the forms that `@vue/babel-plugin-jsx` has. Those in which Hewn differs on purpose are left out,
// and `docs/migrating.md` lists them.
const fc = require('fast-check')

const pick = fc.constantFrom
const join = (parts) => parts.join(' ')

const PRELUDE = `
import { Fragment, KeepAlive, Teleport, Transition, h } from 'vue'
import { Counter, log } from 'fixtures'
const show = (value) => JSON.stringify(value, (_, item) => (typeof item === 'function' ? 'fn' : item))
const sorted = (object) => Object.entries(object).sort()
const Spy = {
  inheritAttrs: false,
  props: ['modelValue', 'open', 'onValue'],
  render() {
    const emit = (event) => {
      event.stopPropagation()
      for (const name of ['click', 'pick', 'update:modelValue', 'update:open']) this.$emit(name, name)
    }
    const slots = Object.keys(this.$slots).filter((name) => name !== '_').sort()
    const drawn = slots.map((name) => h('q', { title: name }, this.$slots[name]({ n: 7 })))
    return h('section', { onClick: emit, title: show([sorted(this.$props), sorted(this.$attrs)]) }, drawn)
  },
}
const Plain = (props, { slots }) => h('em', null, slots.default?.({ n: 8 }))
const kit = { Spy }
const listen = (name) => () => log(name)
`

const LOCALS = `
const { s, t, n, on, list } = this
const props = { id: s, class: ['p', { on }], style: { top: n + 'px' }, onClick: listen('props') }
const odd = { class: null, onValue: 0, title: undefined }
const none = null
const slots = { default: () => t, head: (given) => <i>{given.n}</i> }
const slot = () => <b>{s}</b>
const node = () => <u>{n}</u>
const text = s + t
`

const attribute = pick(
  ...['id="a"', 'id={t}', 'title="x &amp; y"', 'title="a\n  b"', 'hidden', 'data-n={n}', 'lang={on ? "en" : null}'],
  ...['class="a b"', 'class={s}', 'class={[t, { on }]}', 'class={null}', 'xlinkHref={s}', 'aria:x="1"'],
  ...['style="color: red"', 'style={{ left: n + "px" }}', 'style={[{ color: "blue" }, on && { top: 0 }]}'],
  ...[
    'onClick={listen("a")}',
    'onClick={[listen("b"), listen("c")]}',
    'onClick={undefined}',
    'onClickOnce={listen("d")}',
  ],
  ...['{...props}', '{...odd}', '{...none}', '{...{ class: t, onClick: listen("e") }}', '{...{ ...props, id: t }}'],
  ...['{...(on ? props : null)}', 'ref="one"', 'v-show={on}', 'vShow={n > 1}'],
  ...['v-mark={n}', 'vMark:top={s}', 'v-mark_a_b={t}', 'v-mark:top_a={n}', 'v-mark={[s]}', 'v-mark={[n, t]}'],
  ...['v-mark={[n, "top", ["a"]]}', 'v-mark={[n, ["a", "b"]]}', 'v-mark="text"'],
)

const componentAttribute = pick(
  ...['onPick={listen("pick")}', 'onUpdate:modelValue={listen("model")}', 'onUpdate:open={listen("open")}'],
  ...['open', 'onValue={n}'],
)

const componentModel = pick(
  ...['', '', 'v-model={this.s}', 'vModel={[this.t]}', 'v-model:open={this.t}', 'v-model_trim={this.s}'],
  ...['v-model={[this.s, "open"]}', 'v-model={[this.s, ["a"]]}', 'v-model={[this.t, "open", ["a", "b"]]}'],
  ...['v-model={[this.s, this.name]}', 'v-model:open_a={this.s}', 'v-models={[[this.s], [this.t, "open", ["a"]]]}'],
)

const control = pick(
  ...['<input v-model={this.s}', '<input v-model_trim={this.t}', '<input v-model={[this.n, ["number"]]}'],
  ...['<textarea vModel={this.t}', '<input type="checkbox" v-model={this.on}', '<input type={"text"} v-model={this.s}'],
  ...['<input type="radio" value="a" v-model={this.s}', '<p v-html={s}', '<p v-text={t}', '<p innerHTML={s}'],
)

const givenSlots = pick('', '', 'v-slots={slots}', 'v-slots={{ head: () => s }}', 'vSlots={{ ...slots, foot: slot }}')

const leaf = pick(
  ...['x', ' y ', '\n  z\n', '&nbsp;', '{s}', '{n}', '{text}', '{none}', '{on}', '{/* c */}', '{" "}', '{node()}'],
  ...['{this.t}', '{...list}', '{list}', '{list.map((one) => <a key={one}>{one}</a>)}', '<Counter />', '<br />'],
)

/** Only as a component's only child. */
const loneSlots = pick(
  '{slots}',
  '{slot}',
  '{() => s}',
  '{({ n }) => <i>{n}</i>}',
  '{{ head: slot, default: () => t }}',
  '{Object.assign({}, slots)}',
)

function jsx({ transformOn, enableObjectSlots }) {
  const listeners = transformOn ? pick('', 'on={{ click: listen("on") }}') : fc.constant('')
  const attributes = fc.tuple(listeners, fc.array(attribute, { maxLength: 4 }).map(join)).map(join)
  const slotsChild = enableObjectSlots ? loneSlots : loneSlots.filter((one) => /^\{[({]/.test(one))
  return fc.letrec((tie) => ({
    children: fc.array(tie('child'), { maxLength: 3 }).map((all) => all.join('')),
    child: fc.oneof(
      { maxDepth: 3 },
      leaf,
      tie('element'),
      tie('element').map((inner) => `{on && ${inner}}`),
      tie('element').map((inner) => `{n > 1 ? ${inner} : t}`),
    ),
    element: fc.oneof(
      fc
        .tuple(pick('div', 'span', 'svg', 'my-element'), attributes, tie('children'))
        .map(([tag, all, inner]) => `<${tag} ${all}>${inner}</${tag}>`),
      fc.tuple(control, attributes).map(([start, all]) => start.replace(/^<\w+/, (tag) => `${tag} ${all}`) + ' />'),
      fc
        .tuple(
          pick('Spy', 'Spy', 'kit.Spy', 'Plain', 'Card'),
          attributes,
          fc.array(componentAttribute, { maxLength: 2 }).map(join),
          componentModel,
          fc.oneof(fc.tuple(givenSlots, tie('children')), fc.tuple(fc.constant(''), slotsChild)),
        )
        .map(
          ([tag, first, second, model, [slots, inner]]) =>
            `<${tag} ${first} ${model} ${second} ${slots}>${inner}</${tag}>`,
        ),
      fc.tuple(pick('', 'Fragment'), tie('children')).map(([tag, inner]) => `<${tag}>${inner || 'x'}</${tag}>`),
      tie('children').map((inner) => `<Teleport to="body" disabled><i />${inner}</Teleport>`),
      pick('KeepAlive', 'Transition').map((tag) => `<${tag}>{on ? <Counter /> : <Plain />}</${tag}>`),
    ),
  })).element
}

const moduleOf = (element) => `${PRELUDE}
export default {
  data: () => ({ s: 'a', t: 'b', n: 1, on: true, list: ['a', 'b'], name: 'open' }),
  render() {
    ${LOCALS}
    return <main>${element}</main>
  },
}`

module.exports = { jsx, moduleOf }
