import { ElTag } from 'element-plus'
import { defineComponent, watch } from 'vue'
import { RouterLink, useRoute } from 'vue-router'
import { useTabs } from '../stores/tabs'

export default defineComponent({
  name: 'TabBar',
  setup() {
    const route = useRoute()
    const tabs = useTabs()

    watch(
      () => route.name,
      (name) => name && tabs.open({ name: String(name), path: route.path, keepAlive: !!route.meta.keepAlive }),
      { immediate: true },
    )

    return () => (
      <nav class="row">
        {tabs.all.map(({ name, path }) => (
          <ElTag
            key={name}
            type={name === route.name ? 'primary' : 'info'}
            closable={name !== route.name}
            onClose={() => tabs.close(name)}
          >
            <RouterLink to={path}>{name}</RouterLink>
          </ElTag>
        ))}
      </nav>
    )
  },
})
