const Tag = () => <i />

export default {
  methods: {
    m() {
      return <b />
    },
  },
  render() {
    return (
      <p>
        {[1].map(() => this.m())}
        <Tag />
      </p>
    )
  },
}

export const spec = {
  name: 'preset-env running first',
  after: ['@babel/preset-env'],
  html: '<p><b></b><i></i></p>',
}
