import { ElButton, ElSwitch, ElTable, ElTableColumn } from 'element-plus'
import { computed, defineComponent } from 'vue'
import type { User } from '../../api'
import RoleTag from '../../components/RoleTag'
import { useSettings } from '../../stores/settings'
import { useUsers } from '../../stores/users'
import './UserTable.css?scoped'

type Props = { rows: User[] }
type Events = { edit: (user: User) => void }

export default defineComponent<Props, Events>(
  (props, { emit }) => {
    const users = useUsers()
    const settings = useSettings()
    const look = computed(() => ({ size: settings.tableSize, stripe: settings.striped }))

    return () => (
      <ElTable
        data={props.rows}
        rowKey="id"
        {...look.value}
        v-loading={users.loading}
        v-slots={{ empty: () => <em>Nobody matches.</em> }}
      >
        <ElTableColumn prop="name" label="Name" sortable />
        <ElTableColumn<User> label="Email">
          {({ row }) => <a href={`mailto:${row.email}`}>{row.email}</a>}
        </ElTableColumn>
        <ElTableColumn<User> label="Role" v-slots={{ default: ({ row }) => row.role && <RoleTag role={row.role} /> }} />
        <ElTableColumn<User>>
          {{
            header: () => <span>Active ({users.active.length})</span>,
            default: ({ row }) => (
              <ElSwitch modelValue={row.active} onChange={(active) => users.update(row.id, { active: !!active })} />
            ),
          }}
        </ElTableColumn>
        <ElTableColumn<User> align="right">
          {({ row }) => (
            <>
              <ElButton link onClick={() => emit('edit', row)}>
                Edit
              </ElButton>
              {row.role !== 'Admin' && (
                <ElButton link type="danger" onClick={() => users.remove(row.id)}>
                  Remove
                </ElButton>
              )}
            </>
          )}
        </ElTableColumn>
      </ElTable>
    )
  },
  { name: 'UserTable' },
)
