export default {
  render() {
    return (
      <div>
        {this.l.map((n) => (
          <nav key={n}>
            <ul class="x">
              <li>a</li>
              <li>b</li>
            </ul>
            {n}
          </nav>
        ))}
      </div>
    )
  },
}

export const spec = {
  name: 'a static tree in a list',
  vue: 'any',
  options: { optimize: true },
  template: '<div><nav v-for="n in l" :key="n"><ul class="x"><li>a</li><li>b</li></ul>{{ n }}</nav></div>',
  data: { l: [1, 2, 3] },
  steps: [
    ['set', 'l', [3, 1]],
    ['set', 'l', [4, 3, 2, 1]],
  ],
}
