import { log } from 'fixtures'

const Gate = {
  props: ['open'],
  setup:
    (props, { slots }) =>
    () => <p>{props.open && slots.default()}</p>,
}
const Link = {
  setup:
    (_, { attrs, emit }) =>
    () => <a title={typeof attrs.onPick} onClick={() => emit('pick', 1)} />,
}

export default {
  data: () => ({ user: null }),
  render() {
    return (
      <main>
        <Gate open={!!this.user}>
          <b>{this.user.name}</b>
        </Gate>
        <Link onPick={log} />
      </main>
    )
  },
}

export const spec = {
  name: 'under vue2Syntax, a slot that is not drawn cannot fail, and a listener can be looked for in attrs',
  vue: 3,
  options: { vue2Syntax: true },
  steps: [
    ['set', 'user', { name: 'a' }],
    ['click', 'a'],
  ],
  html: '<main><p><b>a</b></p><a title="function"></a></main>',
  log: ['1'],
}
