import { log } from 'fixtures'

const store = {
  n: 5,
  save() {
    log(this.n)
  },
}

export default {
  render() {
    return (
      <p>
        <a vOn:click_stop={store.save} />
        <b onClick_stop={store.none} />
        <i onClick_stop={[log, log]} />
      </p>
    )
  },
}

export const spec = {
  name: 'a guarded method keeps its object, and may be missing',
  vue: 'any',
  steps: [
    ['click', 'a'],
    ['click', 'b'],
    ['click', 'i'],
  ],
  log: ['5', 'click', 'click'],
}
