// Styles add up, and both listeners run. On Vue 2 this needs `flatSpread`:
// without it, a spread holds vnode data, such as `{ attrs, on }`.
export default {
  data: () => ({ own: 0, shared: 0 }),
  render() {
    const shared = {
      style: { fontWeight: 'bold' },
      title: 'From the spread',
      onClick: () => this.shared++,
    }
    return (
      <button style="padding: 1em" onClick={() => this.own++} {...shared}>
        {this.own} and {this.shared}
      </button>
    )
  },
}
