import { Card } from 'fixtures'

const slotShowing = (n) => () => n
const Wrap = (c) => <Card {...c.data} scopedSlots={{ default: slotShowing(c.props.n) }} />

export default {
  components: { Wrap },
  data: () => ({ n: 1 }),
  template: `<Wrap :n="n"><template #head>h</template></Wrap>`,
}

export const spec = {
  name: 'slots added to a template’s stable ones stay fresh',
  steps: [
    ['set', 'n', 1],
    ['set', 'n', 2],
  ],
  html: '<article n="2"><header>h</header>2</article>',
}
