export default {
  data: () => ({ s: 'a' }),
  methods: {
    m() {
      return [1].map((n) => (
        <b>
          {n}
          {this.s}
        </b>
      ))
    },
  },
  render() {
    return <p {...{ class: 'c' }}>{this.m()}</p>
  },
}

export const spec = {
  name: 'beside preset-env',
  before: ['@babel/preset-env'],
  html: '<p class="c"><b>1a</b></p>',
}
