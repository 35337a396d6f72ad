import { Counter } from 'fixtures'

const pages = { a: Counter, b: { render: () => <i /> } }

export default {
  data: () => ({ page: 'a' }),
  render() {
    return (
      <p>
        <keep-alive>
          <component is={pages[this.page]} v-memo={[this.page]} />
        </keep-alive>
      </p>
    )
  },
}

export const spec = {
  name: 'v-memo on a dynamic component in keep-alive',
  vue: 'any',
  steps: [
    ['click', 'button'],
    ['set', 'page', 'b'],
    ['set', 'page', 'a'],
  ],
  html: '<p><button>1</button></p>',
}
