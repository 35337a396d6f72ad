export default {
  render() {
    return (
      <div>
        <b />
      </div>
    )
  },
}

export const spec = {
  name: 'a misspelt option',
  vue: 'any',
  options: { injecth: true },
  error: /injectH/,
}
