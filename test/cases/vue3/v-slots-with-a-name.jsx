import { Card, Shell } from 'fixtures'

export default {
  render() {
    return (
      <p>
        <Card v-slots:head={() => <b />} />
        <Shell v-slots:default={undefined} />
      </p>
    )
  },
}

export const spec = {
  name: 'v-slots with a name',
  vue: 3,
  html: '<p><article><header><b></b></header></article><aside></aside></p>',
}
