export default {
  render() {
    return (
      <p>
        <template v-if={this.on}>
          <a />
          <b />
        </template>
      </p>
    )
  },
}

export const spec = {
  name: 'template with v-if',
  vue: 'any',
  template: '<p><template v-if="on"><a /><b /></template></p>',
  data: { on: true },
  steps: [['set', 'on', false]],
}
