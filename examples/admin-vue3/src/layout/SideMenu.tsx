import { ElMenu, ElMenuItem } from 'element-plus'
import { defineComponent } from 'vue'
import { routes } from '../router'

export default defineComponent({
  name: 'SideMenu',
  render() {
    return (
      <ElMenu router defaultActive={this.$route.path}>
        {routes.map(({ path, name }) => (
          <ElMenuItem key={path} index={path}>
            {name}
          </ElMenuItem>
        ))}
      </ElMenu>
    )
  },
})
