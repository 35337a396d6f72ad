const Root = { render: () => <i /> }
const Inner = {
  props: { open: { default: true } },
  render() {
    return <u>{String(this.open)}</u>
  },
}
const Outer = {
  render() {
    return (
      <s>
        <Inner open={this.$attrs.open} />
      </s>
    )
  },
}

export default {
  data: () => ({ on: false }),
  render() {
    return (
      <main>
        <a title={this.on && 'x'} aria-hidden={this.on} draggable={false} />
        <b {...{ attrs: { 'data-x': false } }} vBind={{ id: this.on }} />
        <Root title={this.on} data-y={!this.on} />
        <Outer open={false} />
      </main>
    )
  },
}

export const spec = {
  name: 'false removes an attribute, however it arrives',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [
    ['set', 'on', true],
    ['set', 'on', false],
  ],
  html: '<main><a draggable="false"></a><b></b><i data-y="true"></i><s><u>false</u></s></main>',
}
