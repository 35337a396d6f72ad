import { ElButton, ElSwitch, ElTable, ElTableColumn } from 'element-plus'
import { computed, defineComponent, type PropType } from 'vue'
import type { User } from '../../api'
import RoleTag from '../../components/RoleTag'
import { useSettings } from '../../stores/settings'
import { useUsers } from '../../stores/users'

interface Cell {
  row: User
}

export default defineComponent({
  name: 'UserTable',
  props: { rows: { type: Array as PropType<User[]>, required: true } },
  emits: { edit: (user: User) => !!user },
  setup(props, { emit }) {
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
        <ElTableColumn label="Email">
          {({ row }: Cell) => <a href={`mailto:${row.email}`}>{row.email}</a>}
        </ElTableColumn>
        <ElTableColumn label="Role" v-slots={{ default: ({ row }: Cell) => row.role && <RoleTag role={row.role} /> }} />
        <ElTableColumn>
          {{
            header: () => <span>Active ({users.active.length})</span>,
            default: ({ row }: Cell) => (
              <ElSwitch modelValue={row.active} onChange={(active) => users.update(row.id, { active: !!active })} />
            ),
          }}
        </ElTableColumn>
        <ElTableColumn align="right">
          {({ row }: Cell) => (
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
})
