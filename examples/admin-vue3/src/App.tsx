import { ElAlert, ElAside, ElContainer, ElMain } from 'element-plus'
import { defineComponent, KeepAlive, Transition } from 'vue'
import { RouterView } from 'vue-router'
import SideMenu from './layout/SideMenu'
import TabBar from './layout/TabBar'
import { useSettings } from './stores/settings'
import { useTabs } from './stores/tabs'
import { useUsers } from './stores/users'

export default defineComponent({
  name: 'App',
  setup() {
    const settings = useSettings()
    const tabs = useTabs()
    useUsers().load()

    return () => (
      <ElContainer>
        <ElAside width="200px">
          <h1>{settings.title}</h1>
          <SideMenu />
        </ElAside>
        <ElMain>
          {settings.notice && <ElAlert title={settings.notice} closable={false} />}
          <TabBar />
          <RouterView>
            {({ Component: page }) => (
              <Transition name="fade" mode="out-in">
                <KeepAlive include={tabs.kept}>{page}</KeepAlive>
              </Transition>
            )}
          </RouterView>
        </ElMain>
      </ElContainer>
    )
  },
})
