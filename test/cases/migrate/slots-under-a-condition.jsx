const Box = {
  render() {
    return (
      <p>
        {this.$slots.head || '-'}
        {this.$slots.foot ? this.$slots.foot : '-'}
      </p>
    )
  },
}

export default {
  data: () => ({ on: false }),
  render() {
    return (
      <main>
        <Box>{this.on && <b slot="head" />}</Box>
        <Box>{this.on ? <i slot="head" /> : <template slot="foot">x</template>}</Box>
      </main>
    )
  },
}

export const spec = {
  name: 'slots under a condition',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [
    ['set', 'on', true],
    ['set', 'on', false],
  ],
  html: '<main><p>--</p><p>-x</p></main>',
}
