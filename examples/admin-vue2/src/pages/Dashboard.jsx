import { mapGetters, mapState } from 'vuex'
import { ROLES } from '../api'
import Panel from '../components/Panel'
import TodoList from '../components/TodoList'

const Stat = ({ props }) => (
  <el-card shadow="never">
    {props.label}: <strong>{props.value}</strong>
  </el-card>
)

export default {
  name: 'Dashboard',
  data: () => ({ showsHelp: false }),
  computed: { ...mapState('users', { users: 'all' }), ...mapGetters('users', ['active']) },
  methods: {
    countOf(role) {
      return this.users.filter((user) => user.role === role).length
    },
  },
  render() {
    return (
      <div>
        <div class="row">
          <Stat label="Users" value={this.users.length} />
          <Stat label="Active" value={this.active.length} />
        </div>
        <section>
          <h2>Roles</h2>
          <button aria-expanded={String(this.showsHelp)} onClick={() => (this.showsHelp = !this.showsHelp)}>
            Help
          </button>
          <ul>
            {ROLES.map((role) => (
              <li key={role}>
                {role} ({this.countOf(role)})
                <div class="share" style={{ width: `${this.countOf(role) * 40}px` }} />
              </li>
            ))}
          </ul>
          {this.showsHelp ? <p class="quiet">Editors &amp; admins can change a page.</p> : null}
        </section>
        <Panel title="Tasks">
          <TodoList />
        </Panel>
      </div>
    )
  },
}
