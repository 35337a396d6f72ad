export default {
  data: () => ({ name: 'Babel 8' }),
  render() {
    return <input vModel={this.name} />
  },
}
