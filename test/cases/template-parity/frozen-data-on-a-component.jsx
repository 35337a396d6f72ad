import { Probe, log } from 'fixtures'

const deep = (o) => {
  Object.values(o).forEach((v) => typeof v === 'object' && deep(v))
  return Object.freeze(o)
}

const data = deep({
  attrs: { label: 'a' },
  on: { done: log },
  hook: { insert() {} },
  directives: [{ name: 'show', value: true }],
})

export default {
  render() {
    return (
      <p>
        <Probe {...data} />
        <Probe attrs={data.attrs} on={data.on} />
      </p>
    )
  },
}

export const spec = {
  name: 'frozen data on a component',
  steps: [['emit', 'done', 1]],
  html: '<p><section>{"label":"a"}</section><section>{"label":"a"}</section></p>',
  log: ['1'],
}
