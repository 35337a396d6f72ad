import { Probe, log } from 'fixtures'

export default {
  methods: {
    save() {
      log('saved')
    },
    button(h) {
      return <Probe label={h} />
    },
  },
  render() {
    return <div>{this.button(this.save)}</div>
  },
}

export const spec = {
  name: 'a callback named h is given as a prop',
  log: [],
}
