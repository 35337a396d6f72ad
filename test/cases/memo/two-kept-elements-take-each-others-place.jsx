export default {
  data: () => ({ on: true, n: 1 }),
  render() {
    return <p>{this.on ? <b v-once>{this.n}</b> : <b v-once>{-this.n}</b>}</p>
  },
}

export const spec = {
  name: 'two kept elements take each other’s place',
  vue: 'any',
  html: '<p><b>-1</b></p>',
  steps: [
    ['set', 'on', false],
    ['set', 'n', 2],
  ],
}
