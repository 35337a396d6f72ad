import { mapMutations, mapState } from 'vuex'
import { ROLES } from '../../api'
import Panel from '../../components/Panel'
import UserDialog from './UserDialog'
import UserTable from './UserTable'

export default {
  name: 'Users',
  data: () => ({ filter: { text: '', role: '' }, page: 1, dialog: { open: false, user: null } }),
  computed: {
    ...mapState('users', { users: 'all' }),
    ...mapState('settings', ['pageSize', 'tableSize', 'striped']),
    found() {
      const { filter } = this
      return this.users.filter(({ name, role }) => name.includes(filter.text) && (!filter.role || role === filter.role))
    },
    rows() {
      return this.found.slice((this.page - 1) * this.pageSize, this.page * this.pageSize)
    },
  },
  watch: {
    filter: {
      handler() {
        this.page = 1
      },
      deep: true,
    },
  },
  methods: {
    ...mapMutations('users', ['add', 'update']),
    edit(user) {
      this.dialog = { open: true, user }
    },
    save(fields) {
      if (this.dialog.user) this.update({ ...fields, id: this.dialog.user.id })
      else this.add(fields)
    },
  },
  render() {
    return (
      <Panel title="Users">
        <template slot="actions">
          <el-button type="primary" onClick={() => this.edit(null)}>
            Add user
          </el-button>
        </template>
        <div class="row">
          <el-input vModel={this.filter.text} placeholder="Search">
            <i slot="prefix" class="el-input__icon el-icon-search" />
          </el-input>
          <el-select vModel={this.filter.role} placeholder="Any role" clearable>
            {ROLES.map((role) => (
              <el-option key={role} label={role} value={role} />
            ))}
          </el-select>
        </div>
        <UserTable rows={this.rows} size={this.tableSize} stripe={this.striped} onEdit={this.edit} />
        <el-pagination
          current-page={this.page}
          page-size={this.pageSize}
          total={this.found.length}
          layout="total, prev, pager, next"
          on-current-change={(page) => (this.page = page)}
        />
        <UserDialog
          open={this.dialog.open}
          user={this.dialog.user}
          onSave={this.save}
          on={{ 'update:open': (open) => (this.dialog.open = open) }}
        />
      </Panel>
    )
  },
}
