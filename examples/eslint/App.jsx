const Title = ({ children }) => <h1>{children}</h1>
const icons = { Star: () => <i>*</i> }

export default {
  methods: {
    rule() {
      return <p>{h('hr')}</p>
    },
  },
  render(h) {
    const tag = 'section'
    return (
      <tag>
        <Title>
          <icons.Star />
        </Title>
        {this.rule()}
      </tag>
    )
  },
}
