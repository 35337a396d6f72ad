export default {
  render() {
    return (
      <p>
        <a v-mark={[1, 'top', this.flags]} />
        <a v-mark={[2, null, this.names]} />
        <a v-mark:top={[3, { slow: true }]} />
        <a v-mark={[4, this.flags]} />
      </p>
    )
  },
}

export const spec = {
  name: 'a directive takes modifiers as an object or from a variable',
  vue: 3,
  template: '<p><a v-mark:top.slow="1" /><a v-mark.slow="2" /><a v-mark:top.slow="3" /><a v-mark:[flags]="4" /></p>',
  data: { flags: { slow: true }, names: ['slow'] },
}
