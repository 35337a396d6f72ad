export default {
  render() {
    return (
      <svg>
        {this.l.map((n) => (
          <g key={n}>
            <circle r="1" />
            <a>
              <title>t</title>
            </a>
            <text>{n}</text>
          </g>
        ))}
      </svg>
    )
  },
}

export const spec = {
  name: 'static SVG in a list',
  vue: 'any',
  template: '<svg><g v-for="n in l" :key="n"><circle r="1" /><a><title>t</title></a><text>{{ n }}</text></g></svg>',
  data: { l: [1] },
  steps: [['set', 'l', [2, 1]]],
}
