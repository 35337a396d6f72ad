import { mapMutations, mapState } from 'vuex'

export default {
  name: 'TabBar',
  computed: mapState('tabs', { tabs: 'all' }),
  watch: {
    $route: {
      handler({ name, path, meta }) {
        if (name) this.open({ name, path, keepAlive: !!meta.keepAlive })
      },
      immediate: true,
    },
  },
  methods: {
    ...mapMutations('tabs', ['open', 'close']),
    renderTab({ name, path }) {
      const isCurrent = name === this.$route.name
      return (
        <el-tag key={name} type={isCurrent ? '' : 'info'} closable={!isCurrent} onClose={() => this.close(name)}>
          <router-link to={path} exact>
            {name}
          </router-link>
        </el-tag>
      )
    },
  },
  render() {
    return <nav class="row">{this.tabs.map(this.renderTab)}</nav>
  },
}
