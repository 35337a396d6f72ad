const cell = (h, tag) => <b id="b">{h(tag)}</b>
const wrap = (create) => (tag, data, children) => create(tag, { ...data, class: 'w' }, children)

function row(create, tag) {
  const h = (type, data, children) => create(type, { ...data, class: 'r' }, children)
  return <u id="u">{h(tag)}</u>
}

function item(create) {
  const h = (type, data) => create(type, { class: 's' }, data)
  return <s>{h('i')}</s>
}

export default {
  render() {
    return (
      <p>
        {cell(wrap(this.$createElement), 'i')}
        {row(this.$createElement, 'i')}
        {item(this.$createElement)}
      </p>
    )
  },
}

export const spec = {
  name: 'wrappers of an h that is passed in, which are also called',
  html: '<p><b class="w" id="b"><i class="w"></i></b><u class="r" id="u"><i class="r"></i></u><s class="s"><i class="s"></i></s></p>',
}
