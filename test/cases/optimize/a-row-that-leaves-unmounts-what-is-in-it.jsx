import { log } from 'fixtures'

const Kid = { render: () => <b />, destroyed: () => log('gone'), unmounted: () => log('gone') }

export default {
  data: () => ({ l: [1, 2] }),
  render() {
    return (
      <ul>
        {this.l.map((n) => (
          <li key={n}>
            <p>
              <Kid />
              {<Kid />}
            </p>
            <u>
              <Kid />
            </u>
          </li>
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'a row that leaves unmounts what is in it',
  vue: 'any',
  steps: [['set', 'l', [2]]],
  log: ['gone', 'gone', 'gone'],
}
