export default {
  data: () => ({ l: ['a', 'b'] }),
  render() {
    const out = []
    for (let i = 0; i < 2; i++) out.push(<input id={'i' + i} vModel={this.l[i]} />)
    return <p title={this.l.join()}>{out}</p>
  },
}

export const spec = {
  name: 'vModel in a loop, beside preset-env',
  vue: 'any',
  before: ['@babel/preset-env'],
  steps: [['type', '#i0', 'z']],
  html: '<p title="z,b"><input id="i0" .value="z"></input><input id="i1" .value="b"></input></p>',
}
