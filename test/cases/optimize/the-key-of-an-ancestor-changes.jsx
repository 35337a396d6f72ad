import { Counter } from 'fixtures'

export default {
  data: () => ({ n: 1, l: [1, 2] }),
  render() {
    return (
      <div>
        <ul key={this.n}>
          {this.l.map((k) => (
            <li key={k}>
              <Counter />
            </li>
          ))}
        </ul>
      </div>
    )
  },
}

export const spec = {
  name: 'the key of an ancestor changes',
  vue: 'any',
  steps: [
    ['click', 'button'],
    ['set', 'n', 2],
    ['set', 'l', [2, 1]],
    ['click', 'button'],
  ],
  html: '<div><ul><li><button>1</button></li><li><button>0</button></li></ul></div>',
}
