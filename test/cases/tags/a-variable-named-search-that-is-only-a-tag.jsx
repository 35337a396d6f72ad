import { Counter } from 'fixtures'

const search = Counter

export default {
  render() {
    return (
      <p>
        <search />
      </p>
    )
  },
}

export const spec = {
  name: 'a variable named search that is only a tag',
  vue: 'any',
  html: '<p><button>0</button></p>',
}
