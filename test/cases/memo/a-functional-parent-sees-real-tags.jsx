const OnlyBold = ({ children }) => <p>{children.filter(({ tag }) => tag === 'b')}</p>

export default {
  data: () => ({ n: 1 }),
  components: { OnlyBold },
  render() {
    return (
      <div id={this.n}>
        <only-bold>
          <b v-once>{this.n}</b>
          <i v-once />
        </only-bold>
      </div>
    )
  },
}

export const spec = {
  name: 'a functional parent sees real tags',
  steps: [['set', 'n', 2]],
  html: '<div id="2"><p><b>1</b></p></div>',
}
