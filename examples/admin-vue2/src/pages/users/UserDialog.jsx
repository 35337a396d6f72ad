import { ROLES } from '../../api'

const BLANK = { name: '', email: '', role: 'Viewer', active: true }

// element-ui's built-in rules log each failure to the console in development.
const matches = (pattern, message) => ({
  validator: (rule, value, done) => done(pattern.test(value) ? undefined : new Error(message)),
})

const RULES = {
  name: [matches(/\S/, 'Enter a name')],
  email: [matches(/^\S+@\S+\.\S+$/, 'This is no email address')],
}

export default {
  name: 'UserDialog',
  props: { open: Boolean, user: Object },
  data: () => ({ fields: { ...BLANK } }),
  watch: {
    open(open) {
      if (!open) return
      const { name, email, role, active } = this.user ?? BLANK
      this.fields = { name, email, role, active }
      this.$nextTick(() => this.$refs.form.clearValidate())
    },
  },
  methods: {
    close() {
      this.$emit('update:open', false)
    },
    submit() {
      this.$refs.form.validate((isValid) => {
        if (!isValid) return
        this.$emit('save', { ...this.fields })
        this.close()
      })
    },
  },
  render() {
    const { fields, user } = this
    return (
      <el-dialog
        visible={this.open}
        title={user ? `Edit ${user.name}` : 'New user'}
        append-to-body
        {...{ on: { 'update:visible': this.close } }}
      >
        <el-form ref="form" props={{ model: fields }} rules={RULES} label-width="80px">
          <el-form-item label="Name" prop="name">
            <el-input vModel_trim={fields.name} name="name" />
          </el-form-item>
          <el-form-item label="Email" prop="email">
            <el-input
              vModel={fields.email}
              name="email"
              nativeOnKeyup={({ key }) => key === 'Enter' && this.submit()}
            />
          </el-form-item>
          <el-form-item label="Role">
            <el-radio-group vModel={fields.role}>
              {ROLES.map((role) => (
                <el-radio key={role} label={role} />
              ))}
            </el-radio-group>
          </el-form-item>
          <el-form-item>
            <el-checkbox vModel={fields.active}>Can sign in</el-checkbox>
          </el-form-item>
        </el-form>
        <template slot="footer">
          <el-button onClick={this.close}>Cancel</el-button>
          <el-button type="primary" onClick={this.submit}>
            Save
          </el-button>
        </template>
      </el-dialog>
    )
  },
}
