import { defineComponent } from 'vue'
const A = defineComponent({ functional: true, props: ['n'], render: (h, { props }) => <b>{props.n}</b> })

export default {
  render() {
    return (
      <main>
        <A n="1" />
      </main>
    )
  },
}

export const spec = {
  name: 'a functional component through defineComponent',
  variants: [{ vue: 2.7 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<main><b>1</b></main>',
}
