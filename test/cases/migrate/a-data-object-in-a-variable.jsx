import { Card, log } from 'fixtures'

export default {
  data: () => ({ on: false }),
  render() {
    const data = {
      staticStyle: { top: '1px' },
      class: { on: this.on },
      attrs: { id: 'a' },
      on: { click: () => (this.on = true) },
    }
    return (
      <p>
        <a class="own" {...data} />
        <Card {...(this.on ? { nativeOn: { click: log } } : {})} />
      </p>
    )
  },
}

export const spec = {
  name: 'a data object in a variable',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [
    ['click', 'a'],
    ['click', 'article'],
  ],
  html: '<p><a class="own on" id="a" style="top: 1px;"></a><article><header></header></article></p>',
  log: ['click'],
}
