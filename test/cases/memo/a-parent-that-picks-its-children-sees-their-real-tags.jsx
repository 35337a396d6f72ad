const Tab = {
  props: ['t'],
  render() {
    return <b>{this.t}</b>
  },
}
const tab = (t) => <Tab t={t} v-once />
const flatten = (list) => list.flatMap((one) => (typeof one.type === 'symbol' ? flatten(one.children) : one))
const isPicked = (one) => [Tab, 'u'].includes(one.type ?? one.tag) || !!one.componentOptions?.propsData.t
const Tabs = {
  render() {
    return <p>{flatten(('$scopedSlots' in this ? this.$scopedSlots : this.$slots).default()).filter(isPicked)}</p>
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    return (
      <Tabs id={this.n}>
        <Tab t={this.n} v-once />
        <u v-once>{this.n}</u>
        <i v-once />
        {[2].map((t) => (
          <Tab key={t} t={t + this.n} v-memo={[t]} />
        ))}
        {tab(this.n)}
      </Tabs>
    )
  },
}

export const spec = {
  name: 'a parent that picks its children sees their real tags',
  vue: 'any',
  steps: [['set', 'n', 5]],
  html: '<p id="5"><b>1</b><u>1</u><b>3</b><b>1</b></p>',
}
