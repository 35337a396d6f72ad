let arrive
const Late = (done) => {
  arrive = () => done({ render: (h) => h('b') })
}

export default {
  data: () => ({ n: 1, l: [1, 2] }),
  methods: { arrive: () => arrive() },
  render() {
    return (
      <ul id={this.n}>
        {this.l.map((k) => (
          <li key={k}>
            <Late />
          </li>
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'an async component arrives',
  vue: 2,
  steps: [['call', 'arrive']],
  html: '<ul id="1"><li><b></b></li><li><b></b></li></ul>',
}
