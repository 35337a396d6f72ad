export default {
  render() {
    return (
      <div>
        {this.on && (
          <ul class="x">
            <li>a</li>
            <li>b</li>
          </ul>
        )}
        <b>{this.n}</b>
      </div>
    )
  },
}

export const spec = {
  name: 'a static tree leaves and comes back',
  vue: 'any',
  options: { optimize: true },
  template: '<div><template v-if="on"><ul class="x"><li>a</li><li>b</li></ul></template><b>{{ n }}</b></div>',
  data: { on: true, n: 1 },
  steps: [
    ['set', 'on', false],
    ['set', 'n', 2],
    ['set', 'on', true],
  ],
}
