import { mount } from '@vue/test-utils'
import Field from './Field'

test('counts the letters', async () => {
  const wrapper = mount({ render: () => <Field /> })
  await wrapper.find('input').setValue('oak')
  expect(wrapper.text()).toBe('3 letters')
})
