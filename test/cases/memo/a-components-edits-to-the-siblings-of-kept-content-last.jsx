import { Probe } from 'fixtures'
const Edit = {
  render(h) {
    const [box] = this.$slots.default
    box.children = [...box.children, h('u', 'added')]
    return box
  },
}
export default {
  data: () => ({ n: 1 }),
  render() {
    return (
      <Edit>
        <div>
          {this.n}
          <Probe v-once label={this.n} />
        </div>
      </Edit>
    )
  },
}

export const spec = {
  name: 'a component’s edits to the siblings of kept content last',
  steps: [
    ['set', 'n', 2],
    ['set', 'n', 3],
  ],
  html: '<div>3<section>{"label":1}</section><u>added</u></div>',
}
