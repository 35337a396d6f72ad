import { Fragment, KeepAlive, Teleport } from 'vue'
import { Counter } from 'fixtures'

const slots = { default: () => <Counter /> }
const to = { to: 'body', disabled: true }

export default {
  render: () => (
    <p>
      <Teleport {...to}>{{ default: () => <a /> }}</Teleport>
      <Teleport {...to} v-slots={slots} />
      <teleport {...to}>{slots}</teleport>
      <teleport {...to}>{() => <b />}</teleport>
      <KeepAlive>{{ default: () => <i /> }}</KeepAlive>
      <KeepAlive>{slots}</KeepAlive>
      <keep-alive v-slots={slots} />
      <Fragment v-slots={{ default: () => [<s />, 'x'] }} />
      <>{{ default: () => <u /> }}</>
      <>{slots}</>
      <Fragment />
      <>{() => 'y'}</>
      <em>{() => <q />}</em>
    </p>
  ),
}

export const spec = {
  name: 'Teleport, KeepAlive and a fragment take slots',
  vue: 3,
  html: '<p><a></a><button>0</button><button>0</button><b></b><i></i><button>0</button><button>0</button><s></s>x<u></u><button>0</button>y<em><q></q></em></p>',
}
