export default {
  render() {
    return <p style="top: 1px; background: url(a;b)" {...{ style: { left: '2px' } }} />
  },
}

export const spec = {
  name: 'a style string merges with a spread',
  template: `<p style="top: 1px; background: url(a;b)" :style="{ left: '2px' }" />`,
}
