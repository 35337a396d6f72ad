const Btn = {
  props: ['n'],
  render() {
    return <button>Count {this.n}</button>
  },
}

export default {
  directives: { ripple: { mounted: (el) => el.appendChild(document.createElement('i')) } },
  data: () => ({ n: 1 }),
  render() {
    return <Btn v-ripple n={this.n} />
  },
}

export const spec = {
  name: "a parent's directive adds a child beside text",
  vue: 3,
  steps: [['set', 'n', 2]],
  html: '<button>Count 2<i></i></button>',
}
