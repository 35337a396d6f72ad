export default defineComponent((_props, { slots }) => () => (
  <section>
    <h2>{slots.title?.()}</h2>
    {slots.default?.()}
  </section>
))
