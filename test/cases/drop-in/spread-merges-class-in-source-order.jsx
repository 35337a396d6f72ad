export default {
  render() {
    return <p class="a" {...{ class: ['b', 'c'], attrs: { id: 'k' } }} title="t" />
  },
}

export const spec = {
  name: 'spread merges class in source order',
  template: '<p class="a b c" id="k" title="t" />',
}
