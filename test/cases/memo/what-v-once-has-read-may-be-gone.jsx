import { Card } from 'fixtures'

export default {
  render() {
    return (
      <div id={String(!this.user)}>
        <b v-once {...this.user.data}>
          {this.user.name}
        </b>
        <Card>
          <i v-once>{this.user.name}</i>
        </Card>
      </div>
    )
  },
}

export const spec = {
  name: 'what v-once has read may be gone',
  vue: 'any',
  template: `<div :id="String(!user)"><b v-once>{{ user.name }}</b><Card><i v-once>{{ user.name }}</i></Card></div>`,
  data: { user: { name: 'a', data: {} } },
  steps: [['set', 'user', null]],
}
