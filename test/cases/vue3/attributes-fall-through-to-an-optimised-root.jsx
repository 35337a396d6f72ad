const Kid = {
  render() {
    return (
      <p class="a">
        <b>x</b>
      </p>
    )
  },
}

export default {
  data: () => ({ o: { id: 'a' } }),
  render() {
    return <Kid {...this.o} />
  },
}

export const spec = {
  name: 'attributes fall through to an optimised root',
  vue: 3,
  steps: [['set', 'o', { title: 't' }]],
  html: '<p class="a" title="t"><b>x</b></p>',
}
