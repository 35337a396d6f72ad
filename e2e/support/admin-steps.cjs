// A tour of the admin examples, which have the same pages. Each step ends by waiting for what it should bring about.

const shows = (scope, text) => scope.getByText(text, { exact: true }).filter({ visible: true }).waitFor()
const gone = (scope, text) => scope.getByText(text, { exact: true }).waitFor({ state: 'hidden' })
const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click()
const choose = (scope, label) => scope.locator('label', { hasText: label }).click()
const dialog = (page) => page.locator('body > * .el-dialog')
const row = (page, name) => page.locator('.el-table__row', { hasText: `${name}@` })
const goTo = (page, name) => page.getByRole('menuitem', { name }).click()

/** Waits until the table has these rows, in this order. */
const lists = (page, names) =>
  page.waitForFunction(
    (expected) =>
      [...document.querySelectorAll('.el-table__row td:first-child')].map((cell) => cell.textContent).join(' ') ===
      expected,
    names,
  )

/** The Vue 3 app waits for its data under `Suspense`, and the Vue 2 app for the chunk of an async component. */
const REPORT = /\/api\/visits\.json|\/monthly-report\.js/

const STEPS = {
  async 'open the dashboard'(page) {
    await shows(page, 'Users: 7')
    await shows(page, 'Editor (3)')
  },
  async 'add a task'(page) {
    await page.getByPlaceholder('New task').pressSequentially(' Tidy up ')
    await page.keyboard.press('Enter')
    await shows(page, '3 left')
  },
  async 'finish a task'(page) {
    await page.getByLabel('Review the roles').check()
    await shows(page, '2 left')
  },
  async 'clear that task, and start to type another'(page) {
    await press(page, 'Clear done')
    await gone(page, 'Review the roles')
    await page.getByPlaceholder('New task').fill('Unfinished')
  },
  async 'go to a lazy route'(page) {
    await goTo(page, 'Users')
    await lists(page, 'alder birch cedar elm fir')
  },
  async 'turn the page'(page) {
    await page.locator('.el-pager').getByText('2').click()
    await lists(page, 'hazel larch')
  },
  async 'switch a user on, in a slot'(page) {
    await row(page, 'hazel').locator('.el-switch').click()
    await shows(page, 'Active (6)')
  },
  async 'search for nobody'(page) {
    await page.getByPlaceholder('Search').fill('oak')
    await shows(page, 'Nobody matches.')
  },
  async 'open the dialog'(page) {
    await page.getByPlaceholder('Search').clear()
    await press(page, 'Add user')
    await shows(dialog(page), 'New user')
    expect(await page.locator('.el-main .el-dialog').count()).toBe(0)
  },
  async 'save a form that is not valid'(page) {
    await dialog(page).locator('[name=email]').fill('oak')
    await press(dialog(page), 'Save')
    await shows(dialog(page), 'Enter a name')
    await shows(dialog(page), 'This is no email address')
  },
  async 'mend the form'(page) {
    await dialog(page).locator('[name=name]').fill(' oak ')
    await dialog(page).locator('[name=email]').fill('oak@example.com')
    await choose(dialog(page), 'Editor')
    await choose(dialog(page), 'Can sign in')
    await gone(dialog(page), 'Enter a name')
    await gone(dialog(page), 'This is no email address')
  },
  async 'save the new user'(page) {
    await press(dialog(page), 'Save')
    await gone(page, 'New user')
    await lists(page, 'oak alder birch cedar elm')
  },
  async 'open a user'(page) {
    await press(row(page, 'birch'), 'Edit')
    await shows(dialog(page), 'Edit birch')
    expect(await dialog(page).locator('[name=email]').inputValue()).toBe('birch@example.com')
  },
  async 'change that user'(page) {
    await choose(dialog(page), 'Admin')
    await press(dialog(page), 'Save')
    await gone(page, 'Edit birch')
    await shows(row(page, 'birch'), 'Admin')
    await gone(row(page, 'birch'), 'Remove')
  },
  async 'remove a user, and sort'(page) {
    await press(row(page, 'cedar'), 'Remove')
    await page.locator('.el-table__header').getByText('Name').click()
    await lists(page, 'alder birch elm fir oak')
  },
  async 'open a select'(page) {
    await page.locator('.el-select').click()
    await shows(page.locator('.el-select-dropdown'), 'Editor')
  },
  async 'filter by role'(page) {
    await page.locator('.el-select-dropdown').getByText('Editor').click()
    await lists(page, 'elm larch oak')
  },
  async 'wait for the report'(page, tour) {
    const isReleased = new Promise((resolve) => (tour.releaseReport = resolve))
    await page.route(REPORT, (route) => isReleased.then(() => route.continue()))
    await goTo(page, 'Reports')
    await shows(page, 'Loading the report…')
  },
  async 'get the report'(page, tour) {
    tour.releaseReport()
    await shows(page, 'Total: 420')
  },
  async 'change the report'(page) {
    await choose(page, 'Sign-ups')
    await shows(page, 'Total: 23')
  },
  async 'fill in native controls'(page) {
    await goTo(page, 'Settings')
    await page.getByLabel('Title').fill(' Forest ')
    await page.getByLabel('Rows on a page').fill('2')
    await page.getByLabel('Table size').selectOption('Compact')
    await page.getByLabel('Striped rows').check()
    await page.getByLabel('Notice').fill('<b>Closed</b> on Sunday')
    await press(page, 'Apply')
    await shows(page, 'Forest')
    await shows(page.getByRole('alert'), '<b>Closed</b> on Sunday')
  },
  async 'return to a kept page, which has its filter and the new settings'(page) {
    await page.getByRole('link', { name: 'Users' }).click()
    await lists(page, 'elm oak')
    await page.locator('.el-table--striped').waitFor()
  },
  async 'return to the kept dashboard'(page) {
    await goTo(page, 'Dashboard')
    await shows(page, 'Admin (2)')
    await shows(page, 'Tidy up')
    expect(await page.getByPlaceholder('New task').inputValue()).toBe('Unfinished')
  },
  async 'close a tab, whose page then starts afresh'(page) {
    await page.locator('nav .el-tag', { hasText: 'Users' }).locator('.el-tag__close').click()
    await gone(page.locator('nav'), 'Users')
    await goTo(page, 'Users')
    await lists(page, 'oak alder')
  },
  async 'return to a page that is not kept'(page) {
    await goTo(page, 'Reports')
    await shows(page, 'Total: 420')
  },
}

/** Vue sets an element's style again on each render, unless `optimize` has reused its vnode. */
async function reusesVnodes(page) {
  await goTo(page, 'Dashboard')
  const bar = page.locator('.share').first()
  await bar.evaluate((element) => (element.style.width = '1px'))
  await press(page, 'Help')
  await shows(page, 'Editors & admins can change a page.')
  return bar.evaluate((element) => element.style.width === '1px')
}

module.exports = { reusesVnodes, STEPS }
