export default {
  render() {
    return <p id="a" {...{ attrs: { id: 'b', lang: 'x' } }} lang="y" />
  },
}

export const spec = {
  name: 'spread: the later attribute wins',
  template: '<p id="b" lang="y" />',
}
