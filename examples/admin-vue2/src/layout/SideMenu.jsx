import { routes } from '../router'

export default {
  name: 'SideMenu',
  render() {
    return (
      <el-menu router default-active={this.$route.path}>
        {routes.map(({ path, name }) => (
          <el-menu-item key={path} index={path}>
            <span slot="title">{name}</span>
          </el-menu-item>
        ))}
      </el-menu>
    )
  },
}
