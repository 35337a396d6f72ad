const Frame = {
  props: ['onRender'],
  render() {
    return <b>{this.onRender()}</b>
  },
}

export default {
  render(h) {
    return <Frame onRender={() => h('i')} />
  },
}

export const spec = {
  name: 'the h of render is used only in a prop that is named like a listener',
  vue: 3,
  options: { vue2Syntax: true },
  html: '<b><i></i></b>',
}
