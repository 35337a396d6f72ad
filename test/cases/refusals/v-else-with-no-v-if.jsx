export default {
  render() {
    return (
      <div>
        <b v-else />
      </div>
    )
  },
}

export const spec = {
  name: 'v-else with no v-if',
  vue: 'any',
  error: /v-if/,
  line: 5,
}
