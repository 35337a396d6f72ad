export default {
  render() {
    return (
      <p>
        <>
          <a />
          {this.on && (
            <>
              <b />x
            </>
          )}
        </>
      </p>
    )
  },
}

export const spec = {
  name: 'fragments',
  vue: 'any',
  template: '<p><a /><template v-if="on"><b />x</template></p>',
  data: { on: true },
  steps: [['set', 'on', false]],
}
