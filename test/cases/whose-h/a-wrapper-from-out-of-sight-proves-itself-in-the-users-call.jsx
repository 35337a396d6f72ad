const cell = (h) => <b>{h('i')}</b>
const Cell = {
  props: ['create'],
  render() {
    return cell(this.create)
  },
}

export default {
  render() {
    return <Cell create={(tag, data, children) => this.$createElement(tag, { class: 'w' }, children ?? data)} />
  },
}

export const spec = {
  name: 'a wrapper from out of sight proves itself in the user’s call',
  html: '<b class="w"><i class="w"></i></b>',
}
