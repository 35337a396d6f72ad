import { ElButton, ElInput, ElOption, ElPagination, ElSelect } from 'element-plus'
import { computed, defineComponent, reactive, ref, watch } from 'vue'
import { ROLES, type User, type UserFields } from '../../api'
import Panel from '../../components/Panel.vue'
import { useSettings } from '../../stores/settings'
import { useUsers } from '../../stores/users'
import UserDialog from './UserDialog'
import UserTable from './UserTable'

export default defineComponent({
  name: 'Users',
  setup() {
    const users = useUsers()
    const settings = useSettings()
    const filter = reactive({ text: '', role: '' })
    const page = ref(1)
    const dialog = reactive({ open: false, user: undefined as User | undefined })

    const found = computed(() =>
      users.all.filter(({ name, role }) => name.includes(filter.text) && (!filter.role || role === filter.role)),
    )
    const rows = computed(() => found.value.slice((page.value - 1) * settings.pageSize, page.value * settings.pageSize))
    watch(filter, () => (page.value = 1))

    const edit = (user?: User) => Object.assign(dialog, { open: true, user })
    const save = (fields: UserFields) => (dialog.user ? users.update(dialog.user.id, fields) : users.add(fields))

    return () => (
      <Panel title="Users">
        {{
          actions: () => (
            <ElButton type="primary" onClick={() => edit()}>
              Add user
            </ElButton>
          ),
          default: () => (
            <>
              <div class="row">
                <ElInput v-model={filter.text} placeholder="Search" v-slots={{ prefix: () => '@' }} />
                <ElSelect v-model={filter.role} placeholder="Any role" clearable>
                  {ROLES.map((role) => (
                    <ElOption key={role} label={role} value={role} />
                  ))}
                </ElSelect>
              </div>
              <UserTable rows={rows.value} onEdit={edit} />
              <ElPagination
                v-model:current-page={page.value}
                pageSize={settings.pageSize}
                total={found.value.length}
                layout="total, prev, pager, next"
              />
              <UserDialog v-model:open={dialog.open} user={dialog.user} onSave={save} />
            </>
          ),
        }}
      </Panel>
    )
  },
})
