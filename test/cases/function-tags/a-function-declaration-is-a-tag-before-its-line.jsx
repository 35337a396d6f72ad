const Early = { render: () => <Badge title="a">x</Badge> }

export default {
  data: () => ({ n: 1 }),
  render() {
    if (this.n) {
      return (
        <p>
          <Early />
          <Inner n={this.n} />
          <InBlock />
        </p>
      )
      function InBlock() {
        return <u />
      }
    }
    function Inner({ props }) {
      return <i>{props.n}</i>
    }
  },
}

function Badge({ props: { title }, children }) {
  return <b title={title}>{children}</b>
}

export const spec = {
  name: 'a function declaration is a tag before its line',
  steps: [['set', 'n', 2]],
  html: '<p><b title="a">x</b><i>2</i><u></u></p>',
}
