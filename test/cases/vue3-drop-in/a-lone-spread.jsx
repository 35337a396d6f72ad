const Gauge = {
  inheritAttrs: false,
  props: ['onValue', 'unit'],
  render() {
    return (
      <b>
        {String(this.onValue)} {this.unit} {JSON.stringify(this.$attrs)}
      </b>
    )
  },
}
const given = Object.freeze(Object.assign(Object.create({ unit: 'm' }), { onValue: 0, class: null }))
const styled = Object.freeze({ class: ['a'] })

export default {
  render: () => (
    <p>
      <Gauge {...given} />
      <Gauge v-if={true} {...given} />
      <i {...styled} />
      <u {...null} />
    </p>
  ),
}

export const spec = {
  name: 'a lone spread passes its values on unchanged',
  vue: 3,
  html: '<p><b>0 m {"class":null}</b><b>0 m {"class":null}</b><i class="a"></i><u></u></p>',
}
