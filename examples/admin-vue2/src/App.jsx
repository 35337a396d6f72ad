import { mapGetters, mapState } from 'vuex'
import SideMenu from './layout/SideMenu'
import TabBar from './layout/TabBar'

export default {
  name: 'App',
  computed: { ...mapState('settings', ['title', 'notice']), ...mapGetters('tabs', ['kept']) },
  created() {
    this.$store.dispatch('users/load')
  },
  render() {
    const page = <router-view />
    return (
      <el-container>
        <el-aside width="200px">
          <h1>{this.title}</h1>
          <SideMenu />
        </el-aside>
        <el-main>
          {this.notice && <el-alert title={this.notice} closable={false} />}
          <TabBar />
          <transition name="fade" mode="out-in">
            <keep-alive include={this.kept}>{page}</keep-alive>
          </transition>
        </el-main>
      </el-container>
    )
  },
}
