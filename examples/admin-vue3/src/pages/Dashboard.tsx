import { ElCard } from 'element-plus'
import { defineComponent, ref } from 'vue'
import { ROLES, type Role } from '../api'
import Panel from '../components/Panel.vue'
import TodoList from '../components/TodoList'
import { useUsers } from '../stores/users'
import './Dashboard.css?scoped'

const Stat = ({ label, value }: { label: string; value: number }) => (
  <ElCard shadow="never">
    {label}: <strong>{value}</strong>
  </ElCard>
)
Stat.props = ['label', 'value']

export default defineComponent({
  name: 'Dashboard',
  setup() {
    const users = useUsers()
    const showsHelp = ref(false)
    const countOf = (role: Role) => users.all.filter((user) => user.role === role).length

    return () => (
      <div>
        <div class="row">
          <Stat label="Users" value={users.all.length} />
          <Stat label="Active" value={users.active.length} />
        </div>
        <section>
          <h2>Roles</h2>
          <button aria-expanded={showsHelp.value} onClick={() => (showsHelp.value = !showsHelp.value)}>
            Help
          </button>
          <ul>
            {ROLES.map((role) => (
              <li key={role}>
                {role} ({countOf(role)})
                <div class="share" style={{ width: `${countOf(role) * 40}px` }} />
              </li>
            ))}
          </ul>
          {showsHelp.value ? <p class="quiet">Editors &amp; admins can change a page.</p> : null}
        </section>
        <Panel title="Tasks">
          <TodoList />
        </Panel>
      </div>
    )
  },
})
