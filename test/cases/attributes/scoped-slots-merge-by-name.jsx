import { Card } from 'fixtures'

export default {
  render() {
    const more = { scopedSlots: { default: () => <i /> } }
    return <Card scopedSlots={{ head: () => <b /> }} {...more} />
  },
}

export const spec = {
  name: 'scoped slots merge by name',
  html: '<article><header><b></b></header><i></i></article>',
}
