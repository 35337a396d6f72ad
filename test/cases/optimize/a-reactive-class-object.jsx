export default {
  data: () => ({ look: { on: false } }),
  methods: {
    go() {
      this.look.on = true
    },
  },
  render() {
    return (
      <ul>
        {[1].map((k) => (
          <li key={k} class={this.look} />
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'a reactive class object',
  vue: 'any',
  steps: [['call', 'go']],
  html: '<ul><li class="on"></li></ul>',
}
