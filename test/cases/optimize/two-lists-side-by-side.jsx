export default {
  render() {
    return (
      <p>
        {this.on && this.l.map((n) => <b id={n}>a</b>)}
        {this.l.map((n) => (
          <b title={n}>b</b>
        ))}
        {!this.on && this.l.map((n) => <b lang={n}>c</b>)}
      </p>
    )
  },
}

export const spec = {
  name: 'two lists side by side',
  vue: 'any',
  template: `
    <p>
      <template v-if="on"><b v-for="n in l" :id="n">a</b></template>
      <b v-for="n in l" :title="n">b</b>
      <template v-if="!on"><b v-for="n in l" :lang="n">c</b></template>
    </p>`,
  data: { on: true, l: [1] },
  steps: [
    ['set', 'on', false],
    ['set', 'on', true],
  ],
}
