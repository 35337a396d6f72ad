const Pager = {
  props: ['pageSize'],
  render() {
    return <a onClick={() => this.$emit('update:page-size', this.pageSize + 'x')} />
  },
}

export default {
  data: () => ({ s: 'a' }),
  render() {
    return (
      <main>
        <Pager page-size={this.s} on={{ 'update:page-size': (size) => (this.s = size) }} />
        <Pager vModel:page-size={this.s} />
        {this.s}
      </main>
    )
  },
}

export const spec = {
  name: 'sync, by hand and by vModel',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [
    ['click', 'a'],
    ['click', 'a:last-of-type'],
  ],
  html: '<main><a></a><a></a>axx</main>',
}
