import { Card } from 'fixtures'

export default {
  render() {
    return (
      <div id={this.n}>
        <Card>
          <b slot="head" v-once>
            {this.n}
          </b>
        </Card>
        <Card>
          <template slot="head">
            <b v-once>{this.n}</b>
          </template>
        </Card>
        <Card>
          <template slot="head" v-once>
            {this.n}
          </template>
        </Card>
      </div>
    )
  },
}

export const spec = {
  name: 'a kept child fills a named slot',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  template: `<div :id="n"><Card><template #head><b>1</b></template></Card><Card><template #head><b>1</b></template></Card><Card><template #head>1</template></Card></div>`,
  data: { n: 1 },
  steps: [['set', 'n', 2]],
}
