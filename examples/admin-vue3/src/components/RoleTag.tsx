import { ElTag } from 'element-plus'
import type { FunctionalComponent } from 'vue'
import type { Role } from '../api'

const TYPES = { Admin: 'danger', Editor: 'success', Viewer: 'info' } as const

const RoleTag: FunctionalComponent<{ role: Role }> = ({ role }) => <ElTag type={TYPES[role]}>{role}</ElTag>
RoleTag.props = ['role']

export default RoleTag
