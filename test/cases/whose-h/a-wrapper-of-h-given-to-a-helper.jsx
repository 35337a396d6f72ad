const cell = (h) => <b />

export default {
  render() {
    return <p>{cell((tag, data, children) => this.$createElement(tag, { ...data, class: 'w' }, children))}</p>
  },
}

export const spec = {
  name: 'a wrapper of h, given to a helper',
  html: '<p><b class="w"></b></p>',
}
