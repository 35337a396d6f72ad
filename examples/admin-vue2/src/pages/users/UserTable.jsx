import { mapGetters, mapMutations, mapState } from 'vuex'
import RoleTag from '../../components/RoleTag'

export default {
  name: 'UserTable',
  inheritAttrs: false,
  props: { rows: { type: Array, required: true } },
  computed: { ...mapState('users', ['loading']), ...mapGetters('users', ['active']) },
  methods: {
    ...mapMutations('users', ['update', 'remove']),
    renderActions({ row }) {
      return [
        <el-button type="text" onClick={() => this.$emit('edit', row)}>
          Edit
        </el-button>,
        row.role !== 'Admin' && (
          <el-button type="text" onClick={() => this.remove(row.id)}>
            Remove
          </el-button>
        ),
      ]
    },
  },
  render() {
    return (
      <el-table data={this.rows} row-key="id" v-loading={this.loading} {...{ attrs: this.$attrs }}>
        <el-table-column prop="name" label="Name" sortable />
        <el-table-column label="Email">{({ row }) => <a href={`mailto:${row.email}`}>{row.email}</a>}</el-table-column>
        <el-table-column label="Role" scopedSlots={{ default: ({ row }) => <RoleTag role={row.role} /> }} />
        <el-table-column
          scopedSlots={{
            header: () => <span>Active ({this.active.length})</span>,
            default: ({ row }) => (
              <el-switch value={row.active} onChange={(active) => this.update({ id: row.id, active })} />
            ),
          }}
        />
        <el-table-column align="right" scopedSlots={{ default: this.renderActions }} />
        <em slot="empty">Nobody matches.</em>
      </el-table>
    )
  },
}
