import { log } from 'fixtures'

const Tag = {
  functional: true,
  props: ['text'],
  render(h, { props, slots, data, listeners }) {
    return (
      <b {...data}>
        {props.text}
        {slots().head}
        {typeof listeners.click}
      </b>
    )
  },
}

export default {
  render() {
    return (
      <Tag text="a" id="k" class="c" onClick={log}>
        <i slot="head" />
      </Tag>
    )
  },
}

export const spec = {
  name: 'functional options',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['click', 'b']],
  html: '<b class="c" id="k">a<i></i>function</b>',
  log: ['click'],
}
