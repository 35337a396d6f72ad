import { Counter } from 'fixtures'

const dial = { render: () => <i /> }

export default {
  components: { counter: Counter, knob: Counter },
  methods: {
    counter() {
      return <counter />
    },
    dial() {
      return <dial />
    },
    other() {
      if (this) {
        const knob = 1
        this.count = knob
      }
      return <knob />
    },
  },
  render() {
    return (
      <p>
        {this.counter()}
        {this.dial()}
        {this.other()}
      </p>
    )
  },
}

export const spec = {
  name: 'a lower-case tag keeps its meaning beside a method or a block’s variable of that name',
  vue: 'any',
  html: '<p><button>0</button><i></i><button>0</button></p>',
}
