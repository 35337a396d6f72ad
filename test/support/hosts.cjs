// Both hosts, with the interface of `compile.cjs`.
const { parse } = require('@babel/parser')
const generate = require('@babel/generator').default
const { toCommonJs, transform } = require('./compile.cjs')
const { transformText } = require('./text-host.cjs')

const host = (transform) => ({
  transform,
  compile: (source, settings) => toCommonJs(transform(source, settings).code),
})

const babelHost = host(transform)
const textHost = host(transformText)

/** Babel has one code for all that stops its parser. */
const UNREAD = ['BABEL_PARSE_ERROR', 'syntax-error', 'nesting-too-deep']

const isGenerated = ({ name }) => name.startsWith('_')

function isHelper(node) {
  if (node.type === 'ImportDeclaration') return node.specifiers.some(({ local }) => isGenerated(local))
  return node.type === 'FunctionDeclaration' && isGenerated(node.id)
}

/** The program that the code stands for: with no layout, no numbers on generated names, and the helpers sorted. */
function canonical(code) {
  const { program } = parse(code, { sourceType: 'module', plugins: ['decorators-legacy'], attachComment: false })
  const unspelt = JSON.parse(JSON.stringify(program, (key, value) => (key === 'extra' ? undefined : value)))
  const print = (node) => generate(node, { retainLines: false }).code.replace(/\b(_[A-Za-z]+)\d+\b/g, '$1')
  const helpers = unspelt.body.filter(isHelper).flatMap((node) => node.specifiers ?? node)
  const others = unspelt.body.filter((node) => !isHelper(node) && node.type !== 'EmptyStatement')
  return [...helpers.map(print).sort(), ...unspelt.directives.map(print), ...others.map(print)].join('\n')
}

/** What a host makes of the source, in a form in which the two must agree. */
function outcome({ transform }, source, settings) {
  const brief = ({ code, message, loc }) => [code, message, loc.start.line, loc.start.column, loc.end.column]
  let result
  try {
    result = transform(source, settings)
  } catch (error) {
    if (UNREAD.includes(error.code)) return { refusedAt: error.loc.line }
    if (!error.errors) throw error
    return { errors: error.errors.map(brief) }
  }
  return { code: canonical(result.code), warnings: (result.metadata.hewn?.warnings ?? []).map(brief) }
}

function expectSameOutcome(source, settings) {
  const wanted = outcome(babelHost, source, settings)
  expect(outcome(textHost, source, settings)).toEqual(wanted)
  return wanted
}

/** Gives one program that stands for both hosts, after checking that they agree. */
const bothHosts = host((source, settings) => {
  expectSameOutcome(source, { ts: settings.ts, options: settings.options })
  return transform(source, settings)
})

module.exports = { HOSTS: [babelHost, textHost], bothHosts, expectSameOutcome, textHost }
