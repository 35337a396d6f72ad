import { modifiers as m } from '@hewn/vue-jsx'
import Vue, { defineComponent, ref } from 'vue'

const Stepper = defineComponent({
  props: { step: { type: Number, required: true } },
  emits: { step: (_by: number) => true },
  setup:
    (props, { emit }) =>
    () => <button onClick={m.prevent(() => emit('step', props.step))}>Count</button>,
})

const App = defineComponent({
  setup() {
    const name = ref('')
    const count = ref(0)
    return () => (
      <main>
        <input v-model={name} />
        <Stepper step={1} onStep={(by) => (count.value += by)} />
        <output>
          Hello {name.value} {count.value}
        </output>
      </main>
    )
  },
})

new Vue({ render: () => <App /> }).$mount('#app')
