// On Vue 2 a spread holds vnode data. Styles add up, and both listeners run.
export default {
  data: () => ({ own: 0, shared: 0 }),
  render() {
    const shared = {
      style: { fontWeight: 'bold' },
      attrs: { title: 'From the spread' },
      on: { click: () => this.shared++ },
    }
    return (
      <button style="padding: 1em" onClick={() => this.own++} {...shared}>
        {this.own} and {this.shared}
      </button>
    )
  },
}
