import { Counter } from 'fixtures'

export default {
  render() {
    return (
      <div>
        {this.ids.map((id) => (
          <Counter key={id} id={id} />
        ))}
      </div>
    )
  },
}

export const spec = {
  name: 'key keeps state across a reorder',
  template: '<div><Counter v-for="id in ids" :key="id" :id="id" /></div>',
  data: { ids: ['a', 'b'] },
  steps: [
    ['click', '#a'],
    ['set', 'ids', ['b', 'a']],
  ],
}
