export default {
  render() {
    return (
      <div>
        {this.on ? (
          <p id={this.s} class="a">
            {this.s}
          </p>
        ) : (
          <p title={this.s} class="b">
            x
          </p>
        )}
      </div>
    )
  },
}

export const spec = {
  name: 'two branches with different dynamic attributes',
  vue: 'any',
  options: { optimize: true },
  template: '<div><p v-if="on" :id="s" class="a">{{ s }}</p><p v-else :title="s" class="b">x</p></div>',
  data: { on: true, s: 's' },
  steps: [
    ['set', 'on', false],
    ['set', 'on', true],
  ],
}
