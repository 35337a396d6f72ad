/** The installed `hewn` finds a `.vue` file, reports on it and rewrites it. */
async function commandRuns(project) {
  project.write('Old.vue', '<script>\nexport default { render: () => <b id="a" id="a" on-click={f} /> }\n</script>\n')
  expect(await project.run('npx --no-install hewn check "*.vue"')).toMatch(/^Old\.vue:2:42: .*\(duplicate-attribute\)/)
  expect(await project.run('npx --no-install hewn migrate Old.vue')).toMatch(/^\+.*onClick=\{f\}/m)
}

module.exports = { commandRuns }
