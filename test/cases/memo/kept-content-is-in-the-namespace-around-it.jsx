import { log } from 'fixtures'

export default {
  mounted() {
    log(...[...this.$el.querySelectorAll('*')].map((one) => one.namespaceURI.endsWith('svg')))
  },
  render() {
    return (
      <svg>
        <linearGradient v-once>
          <stop />
        </linearGradient>
        <g>
          <template v-once>
            <a />
          </template>
        </g>
      </svg>
    )
  },
}

export const spec = {
  name: 'kept content is in the namespace around it',
  vue: 'any',
  log: ['true true true true'],
}
