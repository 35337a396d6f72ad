export default {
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
  name: 'a drawing under an HTML parent follows its template',
  vue: 'any',
  template: '<div><svg><circle :class="`c${n}`" /></svg></div>',
  data: { n: 1 },
  steps: [['set', 'n', 2]],
}
