// Nuxt imports these too: by folder and name, in either spelling, on demand after `Lazy`, and its own.
export default defineComponent({
  props: { count: { type: Number, required: true } },
  setup: (props) => () => (
    <aside>
      <BaseCard v-slots={{ title: () => [<BaseBadge>Total</BaseBadge>] }}>
        <p>
          <base-badge>{props.count}</base-badge>
          {props.count > 0 && <LazyPraise />}
        </p>
      </BaseCard>
      <footer style={{ color: 'gray' }}>
        <NuxtLink to="/">Home</NuxtLink>
        <ClientOnly>
          <small>In the browser</small>
        </ClientOnly>
      </footer>
    </aside>
  ),
})
