import { Card } from 'fixtures'

export default {
  methods: {
    m() {
      return <b>{h('i', { attrs: { id: 'k' } }, 'x')}</b>
    },
  },
  render(h) {
    return <p>{h(Card, [h('u', { slot: 'head' }), this.m()])}</p>
  },
}

export const spec = {
  name: 'h by name',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<p><article><header><u></u></header><b><i id="k">x</i></b></article></p>',
}
