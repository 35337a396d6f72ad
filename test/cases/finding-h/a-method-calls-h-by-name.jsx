const mixin = {
  methods: {
    m() {
      return <b>{h('i')}</b>
    },
  },
}
const plain = {
  m() {
    return <u>{h('s')}</u>
  },
}

export default {
  mixins: [mixin],
  render() {
    return h('p', [this.m(), plain.m(), <a />])
  },
}

export const spec = {
  name: 'a method calls h by name',
  html: '<p><b><i></i></b><u><s></s></u><a></a></p>',
}
