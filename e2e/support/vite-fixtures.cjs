// Runs the folders of `fixtures/vite` in a project that has Vite and Vue.
const { cpSync } = require('node:fs')
const path = require('node:path')

const addFixtures = (project) => cpSync(path.join(__dirname, '../fixtures/vite'), project.folder, { recursive: true })

/** What both the build and the development server render. It fails on any warning. */
async function renderFixture(project, folder) {
  const { built, served } = JSON.parse(await project.run(`node render.mjs ${folder}`))
  expect(served).toEqual(built)
  return built
}

module.exports = { addFixtures, renderFixture }
