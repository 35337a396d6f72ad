import { Probe } from 'fixtures'

export default {
  render() {
    return (
      <p>
        <Probe vModel={[this.n, 'modelValue', this.flags]} />
        <Probe vModel={[this.n, { round: true }]} />
        <Probe vModel={[this.n, this.names]} />
        <Probe vModel:open={[this.n, this.flags]} />
        <Probe v-models={[[this.n, 'open', this.names]]} />
        <Probe vModel={[this.n, this.prop]} />
      </p>
    )
  },
}

export const spec = {
  name: 'a component takes modifiers as an object or from a variable',
  vue: 3,
  template:
    '<p><Probe v-model.round="n" /><Probe v-model.round="n" /><Probe v-model.round="n" /><Probe v-model:open.round="n" /><Probe v-model:open.round="n" /><Probe v-model:[prop]="n" /></p>',
  data: { n: 1, flags: { round: true }, names: ['round'], prop: 'open' },
}
