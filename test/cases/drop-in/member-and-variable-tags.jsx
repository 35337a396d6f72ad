import { Counter } from 'fixtures'

const ui = { Counter }

export default {
  computed: { Part: () => Counter },
  render() {
    const tag = 'h2'
    const p = 1
    return (
      <p>
        <ui.Counter />
        <this.Part />
        <tag>{p}</tag>
      </p>
    )
  },
}

export const spec = {
  name: 'member and variable tags',
  html: '<p><button>0</button><button>0</button><h2>1</h2></p>',
}
