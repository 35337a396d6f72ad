import {
  ElButton,
  ElCheckbox,
  ElDialog,
  ElForm,
  ElFormItem,
  ElInput,
  ElRadio,
  ElRadioGroup,
  type FormInstance,
  type FormRules,
} from 'element-plus'
import { defineComponent, reactive, ref, useModel, watch } from 'vue'
import { ROLES, type User, type UserFields } from '../../api'

interface Props {
  open?: boolean
  user?: User
}

type Events = {
  'update:open': (open: boolean) => void
  save: (fields: UserFields) => void
}

const BLANK: UserFields = { name: '', email: '', role: 'Viewer', active: true }

const RULES: FormRules<UserFields> = {
  name: { required: true, message: 'Enter a name' },
  email: [
    { required: true, message: 'Enter an email address' },
    { type: 'email', message: 'This is no email address' },
  ],
}

export default defineComponent<Props, Events>(
  (props, { emit }) => {
    const isOpen = useModel(props, 'open')
    const form = ref<FormInstance>()
    const fields = reactive({ ...BLANK })

    watch(isOpen, () => {
      const { name, email, role, active } = props.user ?? BLANK
      if (isOpen.value) Object.assign(fields, { name, email, role, active })
    })

    function submit() {
      form.value?.validate((isValid) => {
        if (!isValid) return
        emit('save', { ...fields })
        isOpen.value = false
      })
    }

    const footer = () => (
      <>
        <ElButton onClick={() => (isOpen.value = false)}>Cancel</ElButton>
        <ElButton type="primary" onClick={submit}>
          Save
        </ElButton>
      </>
    )

    return () => (
      <ElDialog
        v-model={isOpen.value}
        appendToBody
        destroyOnClose
        v-slots={{
          header: ({ titleId, titleClass }) => (
            <span id={titleId} class={titleClass}>
              {props.user ? `Edit ${props.user.name}` : 'New user'}
            </span>
          ),
          footer,
        }}
      >
        <ElForm ref={form} model={fields} rules={RULES} labelWidth="80px">
          <ElFormItem label="Name" prop="name">
            <ElInput v-model={[fields.name, ['trim']]} name="name" />
          </ElFormItem>
          <ElFormItem label="Email" prop="email">
            <ElInput v-model={fields.email} name="email" />
          </ElFormItem>
          <ElFormItem label="Role">
            <ElRadioGroup v-model={fields.role}>
              {ROLES.map((role) => (
                <ElRadio key={role} value={role}>
                  {role}
                </ElRadio>
              ))}
            </ElRadioGroup>
          </ElFormItem>
          <ElFormItem>
            <ElCheckbox v-model={fields.active}>Can sign in</ElCheckbox>
          </ElFormItem>
        </ElForm>
      </ElDialog>
    )
  },
  { name: 'UserDialog' },
)
