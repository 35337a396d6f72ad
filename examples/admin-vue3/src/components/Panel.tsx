import { defineComponent } from 'vue'

export default defineComponent({
  name: 'Panel',
  props: { title: { type: String, required: true } },
  setup(props, { slots }) {
    return () => (
      <section class="panel">
        <header class="row">
          <h2>{props.title}</h2>
          {slots.actions?.()}
        </header>
        {slots.default?.()}
      </section>
    )
  },
})
