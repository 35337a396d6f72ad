const cell = (h) => <b id="x">{h('i')}</b>

export default {
  render() {
    return <p>{cell((tag, data, children) => this.$createElement(tag, { ...data, class: 'w' }, children))}</p>
  },
}

export const spec = {
  name: 'a wrapper of h, given to a helper that calls it too',
  html: '<p><b class="w" id="x"><i class="w"></i></b></p>',
}
