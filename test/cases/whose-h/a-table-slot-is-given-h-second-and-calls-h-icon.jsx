const Grid = {
  props: ['draw'],
  render(h) {
    return h('td', [this.draw({}, this.$parent.$createElement)])
  },
}

const draw = (scope, h) => (
  <b>
    {h('icon')}
    <icon />
  </b>
)

export default {
  components: { Icon: { render: (h) => h('i') } },
  render() {
    return <Grid draw={draw} />
  },
}

export const spec = {
  name: 'a table slot is given h second and calls h("icon")',
  html: '<td><b><i></i><i></i></b></td>',
}
