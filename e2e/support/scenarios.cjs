// Reads the hot reload scenarios. `fixtures/hot/README.md` gives their format.
const { readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')

const FIXTURES = path.join(__dirname, '../fixtures/hot')
const CHOICES = /«([^»]*)»/g

const readFolder = (name) =>
  Object.fromEntries(
    readdirSync(path.join(FIXTURES, name)).map((file) => [file, readFileSync(path.join(FIXTURES, name, file), 'utf8')]),
  )

function parse(text) {
  const [head, ...parts] = text.split(/^--- (.+)\n/m)
  const files = {}
  for (let index = 0; index < parts.length; index += 2) files[parts[index]] = parts[index + 1]
  return { fields: Object.fromEntries(head.match(/.+/g).map((line) => line.split(/: (.*)/))), files }
}

/** All the files at the start, and after each edit. */
function versionsOf(files, editsScript) {
  const choices = Object.values(files).join().match(CHOICES)
  const count = Math.max(...choices.map((all) => all.split(' → ').length))
  const at = (text, index) =>
    text.replace(CHOICES, (_, all) => all.split(' → ')[index]) +
    (editsScript && text.includes('«') ? `const version = ${index}\n` : '')
  return Array.from({ length: count }, (_, index) => ({
    ...readFolder('app'),
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, at(text, index)])),
  }))
}

function readScenarios(major, bundler) {
  const forMajor = (value) => value?.split(' / ').at(major === 2 ? 0 : -1)
  return Object.entries(readFolder('scenarios')).flatMap(([file, text]) => {
    const { fields, files } = parse(text)
    const only = Object.keys(files).some((name) => /\.(vue|tsx)$/.test(name)) ? 'Vite' : fields.bundler
    if (Number(fields.vue ?? major) !== major || (only ?? bundler) !== bundler) return []
    const name = path.basename(file, '.txt')
    const scenario = {
      name,
      outcome: forMajor(fields.outcome),
      says: forMajor(fields.says)?.replace(/^-$/, ''),
      shows: fields.shows,
      clicksBefore: Number(fields['clicks before'] ?? 0),
      clicksAfter: Number(fields['clicks after'] ?? 0),
      versions: versionsOf(files, false),
    }
    const outcome = forMajor(fields['with script'])
    if (!outcome) return scenario
    return [
      { ...scenario, says: undefined },
      { ...scenario, name: `${name}-with-script`, outcome, versions: versionsOf(files, true) },
    ]
  })
}

module.exports = { readFolder, readScenarios }
