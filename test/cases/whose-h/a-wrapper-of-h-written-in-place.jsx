export default {
  render() {
    const cell = () => {
      const h = (tag, data, children) => this.$createElement(tag, { ...data, class: 'w' }, children)
      return <b />
    }
    return <p>{cell()}</p>
  },
}

export const spec = {
  name: 'a wrapper of h, written in place',
  html: '<p><b class="w"></b></p>',
}
