const dot = (h) => <i />
const cell = (h) => <b>{dot(h)}</b>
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
  name: 'a wrapper from out of sight is only handed to helpers',
  html: '<b class="w"><i class="w"></i></b>',
}
