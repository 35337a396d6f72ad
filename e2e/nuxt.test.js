const path = require('node:path')
const { typeAndClick, useBrowser } = require('./support/app.cjs')
const { useProject } = require('./support/project.cjs')

const { visitFolder } = useBrowser()
const project = useProject('nuxt')

// It needs Node 22, which the project's commands then find first.
beforeAll(() => project.install('node@22'))

const withoutComments = (html) => html.replace(/<!--.*?-->/g, '')

test.each([false, true])(
  'renders on the server and hydrates, with its own imports and no other compiler of JSX, and optimize: %s',
  async (optimize) => {
    if (optimize) project.edit('nuxt.config.js', 'vueJsx()', 'vueJsx({ optimize: true })')
    await project.run('nuxt generate', { NUXT_TELEMETRY_DISABLED: '1' })
    const html = withoutComments(project.read('.output/public/index.html'))
    expect(html).toContain('<output>Hello  0</output>')
    expect(html).toContain('<section><h2><mark>Total</mark></h2><p><mark>0</mark></p></section>')

    const problems = await visitFolder(path.join(project.folder, '.output/public'), async (page) => {
      // It shows once the page is hydrated.
      await page.getByText('In the browser').waitFor()
      // Vue sets an element's style again on each render, unless `optimize` has reused its vnode.
      await page.locator('footer').evaluate(({ style }) => (style.color = 'red'))
      await typeAndClick(page)
      await page.getByText('Well counted').waitFor()
      expect(withoutComments(await page.locator('section').innerHTML())).toBe(
        '<h2><mark>Total</mark></h2><p><mark>1</mark><em>Well counted</em></p>',
      )
      expect(await page.getByRole('link', { name: 'Home' }).getAttribute('href')).toBe('/')
      expect(await page.locator('footer').evaluate(({ style }) => style.color)).toBe(optimize ? 'red' : 'gray')
    })
    expect(problems).toEqual([])
  },
)
