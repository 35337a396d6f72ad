const shared = {
  methods: {
    cell(h) {
      return <b v-text={1} />
    },
  },
}
const { cell } = shared.methods

export default { render: (h) => <p>{cell(h)}</p> }

export const spec = {
  name: 'v-text in a method that is given h, and no instance',
  html: '<p><b>1</b></p>',
}
