export default {
  render() {
    // prettier-ignore
    return <p title="</p>&quot;`${x}`">{'<b>'}&lt;i&gt; \n</p>
  },
}

export const spec = {
  name: 'markup in a string stays text',
  vue: 'any',
  template: '<p title="</p>&quot;`${x}`">&lt;b&gt;&lt;i&gt; \\n</p>',
}
