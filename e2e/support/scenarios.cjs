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
  return { fields: Object.fromEntries(head.match(/.+/g).map((line) => line.split(': '))), files }
}

/** Each scenario for this major. `versions` has all its files at the start, and after each edit. */
function readScenarios(major) {
  return Object.entries(readFolder('scenarios')).flatMap(([file, text]) => {
    const { fields } = parse(text)
    if (fields.vue && Number(fields.vue) !== major) return []
    const count = Math.max(...text.match(CHOICES).map((choices) => choices.split(' → ').length))
    const version = (_, index) => parse(text.replace(CHOICES, (_, choices) => choices.split(' → ')[index])).files
    return {
      name: path.basename(file, '.txt'),
      outcome: fields.outcome.split(' / ').at(major === 2 ? 0 : -1),
      shows: fields.shows,
      clicksBefore: Number(fields['clicks before'] ?? 0),
      clicksAfter: Number(fields['clicks after'] ?? 0),
      versions: Array.from({ length: count }, version).map((files) => ({ ...readFolder('app'), ...files })),
    }
  })
}

module.exports = { readFolder, readScenarios }
