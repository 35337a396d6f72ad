import { Counter } from 'fixtures'

export default {
  render() {
    return (
      <p>
        <keep-alive>
          <Counter />
        </keep-alive>
        <transition>
          <b />
        </transition>
      </p>
    )
  },
}

export const spec = {
  name: 'built-in components in lower case',
  vue: 3,
  template: '<p><keep-alive><Counter /></keep-alive><transition><b /></transition></p>',
}
