export default {
  render() {
    return (
      <p>
        <a v-if={this.on} />
        <template v-else>
          x<b />
        </template>
      </p>
    )
  },
}

export const spec = {
  name: 'v-else on a template',
  vue: 'any',
  template: '<p><a v-if="on" /><template v-else>x<b /></template></p>',
  data: { on: true },
  steps: [['set', 'on', false]],
}
