// Random trees, each written both as JSX and as a template, with random states to render them in.
const fc = require('fast-check')

const pick = fc.constantFrom
const flag = pick('a', 'b')
const both = (jsx, template = jsx) => ({ jsx, template })
const join = (parts, separator = '') =>
  both(...['jsx', 'template'].map((side) => parts.map((part) => part[side]).join(separator)))

const attributes = fc
  .tuple(
    pick(both(''), both('id="k"'), both('id={this.s}', ':id="s"')),
    pick(
      both(''),
      both('class="c"'),
      both('class={{ on: this.a }}', ':class="{ on: a }"'),
      both('class={this.s}', ':class="s"'),
    ),
    pick(both(''), both('style="top: 1px"'), both('style={{ top: this.n + "px" }}', `:style="{ top: n + 'px' }"`)),
    pick(both(''), both(''), both('title={this.b && this.s}', ':title="b && s"')),
    pick(both(''), both(''), both('onClick={log}', '@click="log"'), both('vOn:click_stop={log}', '@click.stop="log"')),
  )
  .map((parts) => join(parts, ' '))

const wrap = (tag, attrs, inner) =>
  both(`<${tag} ${attrs.jsx}>${inner.jsx}</${tag}>`, `<${tag} ${attrs.template}>${inner.template}</${tag}>`)
const tag = pick('div', 'span', 'section')

const { tree } = fc.letrec((tie) => ({
  children: fc.array(tie('child'), { maxLength: 4 }).map((parts) => join(parts)),
  tree: fc.tuple(tag, attributes, tie('children')).map((parts) => wrap(...parts)),
  child: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    pick(
      both('x'),
      both('{this.s}', '{{ s }}'),
      both('{this.n}', '{{ n }}'),
      both('<b class="s"><i>y</i></b>'),
      both('<hr />'),
      both('<em v-show={this.b} />', '<em v-show="b" />'),
    ),
    tie('tree'),
    tie('tree'),
    fc
      .tuple(tag, flag, tie('children'), tie('children'))
      .map(([name, test, yes, no]) =>
        join([wrap(name, both(`v-if={this.${test}}`, `v-if="${test}"`), yes), wrap(name, both('v-else'), no)]),
      ),
    fc
      .tuple(flag, tie('tree'), tie('tree'))
      .map(([test, yes, no]) =>
        both(
          `{this.${test} ? ${yes.jsx} : ${no.jsx}}`,
          `<template v-if="${test}">${yes.template}</template><template v-else>${no.template}</template>`,
        ),
      ),
    fc
      .tuple(flag, tie('children'))
      .map(([test, inner]) =>
        both(`{this.${test} && <>${inner.jsx}</>}`, `<template v-if="${test}">${inner.template}</template>`),
      ),
    fc
      .tuple(fc.boolean(), tie('children'))
      .map(([keyed, inner]) =>
        both(
          `{this.l.map((item) => <nav ${keyed ? 'key={item}' : ''}><u>{item}</u>${inner.jsx}</nav>)}`,
          `<div style="display: contents"><nav v-for="item in l" ${keyed ? ':key="item"' : ''}><u>{{ item }}</u>${inner.template}</nav></div>`,
        ),
      )
      .map(({ jsx, template }) => both(`<div style="display: contents">${jsx}</div>`, template)),
    fc
      .tuple(tie('tree'), tie('tree'))
      .map(([head, body]) =>
        both(
          `<Card v-slots={{ head: () => ${head.jsx} }}>${body.jsx}</Card>`,
          `<Card><template #head>${head.template}</template>${body.template}</Card>`,
        ),
      ),
  ),
}))

const state = fc.record({
  a: fc.boolean(),
  b: fc.boolean(),
  s: pick('p', 'q', '<r>'),
  n: fc.nat(2),
  l: fc.shuffledSubarray([1, 2, 3]),
})

module.exports = { tree, state }
