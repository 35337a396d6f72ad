const [a, b] = [1, 2].map((id) => {
  const item = { group: { items: [] }, id }
  item.group.items.push(item)
  return item
})
const form = { one: a, many: [a] }
const fields = () => [
  <input type="radio" value={b} vModel={form.one} />,
  <input type="checkbox" value={a} vModel={form.many} />,
  <input type="checkbox" value={b} vModel={form.many} />,
]

export default {
  data: () => ({ n: 1 }),
  methods: {
    count() {
      this.n = form.many.length
    },
  },
  render() {
    return (
      <p id={this.n}>
        {fields()}
        <input id="b" type="checkbox" value={b} vModel={form.many} />
      </p>
    )
  },
}

export const spec = {
  name: 'vModel compares values that hold themselves',
  vue: 'any',
  steps: [
    ['check', '#b'],
    ['call', 'count'],
  ],
  html: '<p id="2"><input type="radio" value="[object Object]" .value="[object Object]"></input><input type="checkbox" value="[object Object]" .value="[object Object]" .checked></input><input type="checkbox" value="[object Object]" .value="[object Object]" .checked></input><input id="b" type="checkbox" value="[object Object]" .value="[object Object]" .checked></input></p>',
}
