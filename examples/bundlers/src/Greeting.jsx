export default {
  props: ['name', 'count'],
  render() {
    return (
      <output>
        Hello {this.name} {this.count}
      </output>
    )
  },
}
