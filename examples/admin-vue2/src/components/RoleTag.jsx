const TYPES = { Admin: 'danger', Editor: 'success', Viewer: 'info' }

export default {
  name: 'RoleTag',
  functional: true,
  props: { role: { type: String, required: true } },
  render(h, { props, data }) {
    return (
      <el-tag type={TYPES[props.role]} {...data}>
        {props.role}
      </el-tag>
    )
  },
}
