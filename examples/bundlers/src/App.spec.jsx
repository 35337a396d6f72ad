import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import App from './App.tsx'

test('counts clicks', async () => {
  const page = mount(() => <App />)
  await page.get('button').trigger('click')
  expect(page.get('output').text()).toMatch(/Hello +1/)
})
