export default {
  data: () => ({ n: 1 }),
  render() {
    return (
      <div>
        <svg>
          <circle class={`c${this.n}`} />
        </svg>
      </div>
    )
  },
}

export const spec = {
  name: 'a drawing under an HTML parent changes its class',
  vue: 'any',
  steps: [['set', 'n', 2]],
  html: '<div><svg><circle class="c2"></circle></svg></div>',
}
