class View {
  get head() {
    return <b />
  }
  body() {
    return <i />
  }
}

const { head, body } = Object.getOwnPropertyDescriptors(View.prototype)

export default {
  computed: { head: head.get },
  methods: { body: body.value },
  render() {
    return (
      <p>
        {this.head}
        {this.body()}
      </p>
    )
  },
}

export const spec = {
  name: 'h in class methods and accessors',
  html: '<p><b></b><i></i></p>',
}
