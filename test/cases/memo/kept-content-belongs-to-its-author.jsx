import { Card, Counter, log } from 'fixtures'

const part = (name) => <local-part ref={name} />

export default {
  components: { LocalPart: Counter },
  methods: {
    report() {
      log(Object.keys(this.$refs).sort().join(), this.$refs.a.$parent.$el === this.$el)
    },
  },
  render() {
    return (
      <p>
        <b v-once ref="own">
          {part('a')}
        </b>
        <Card>
          <i v-once>{part('b')}</i>
        </Card>
      </p>
    )
  },
}

export const spec = {
  name: 'kept content belongs to its author',
  vue: 'any',
  steps: [['call', 'report']],
  log: ['a,b,own true'],
}
