// The compiler's own scope analysis, with Babel's as the oracle.
const { parse } = require('@babel/parser')
const traverse = require('@babel/traverse').default
const { VISITOR_KEYS } = require('@babel/types')
const { forEachChild, readTree } = require('@hewn/compiler-core')
const { scriptsOf, VUE2_LIBRARIES, vuetifySources } = require('./support/libraries.cjs')

const TRICKY = `
import a, { b as c } from 'm'
import * as d from 'm'
function f(p, { q, r: [s = p, ...t] }, u = v) { var v, p; { var w; let q; function g() { return q + w } } return g }
const x = function y(z) { return y(z) }, K = class L { [a]() { return L } static { var st = 1; st } m = x }
for (let i = 0; i < 1; i++) for (const i in c) i
switch (a) { case 1: let a2 = 1; default: a2 }
try {} catch ({ e }) { e }
label: for (;;) break label
let m, n, o; [m, { n = m }] = d; o++; for (m of c);
const obj = { a, [c]: 1, d() { return d } }
export { x, K as M }
export default <K.x a={f} c="1"><obj.a /></K.x>`

const isType = (path) =>
  !!path.findParent(
    (one) =>
      one.isTSType() ||
      one.isTSTypeElement() ||
      one.isTSExpressionWithTypeArguments() ||
      one.isTSDeclareFunction() ||
      one.isTSInterfaceDeclaration() ||
      one.isTSTypeAliasDeclaration(),
  )

/** Each use of a variable, and each variable, on which the two disagree. */
function disagreements(code, plugins) {
  const file = parse(code, { sourceType: 'module', plugins })
  const tree = readTree(file.program)
  const found = []
  let uses = 0
  traverse(file, {
    ReferencedIdentifier(path) {
      const { node } = path
      if (
        isType(path) ||
        path.parent.type === 'JSXClosingElement' ||
        path.findParent((one) => one.isJSXClosingElement())
      )
        return
      const [theirs, ours] = [path.scope.getBinding(node.name), tree.bindingOf(node)]
      const place = `${node.name} at ${node.loc.start.line}`
      uses++
      if (ours?.identifier !== theirs?.identifier) found.push(`${place}: binding`)
      else if (ours && !tree.referencesOf(ours).includes(node)) found.push(`${place}: reference`)
      // Babel counts a declaration in a loop as an assignment.
      else if (
        ours &&
        tree.isReassigned(ours) !==
          theirs.constantViolations.some(
            (one) => one.node !== theirs.path.node && !(one.isVariableDeclarator() && !one.node.init),
          )
      )
        found.push(`${place}: constant`)
    },
  })
  return { found, uses }
}

test('each kind of declaration', () => {
  expect(disagreements(TRICKY, ['jsx'])).toEqual({ found: [], uses: 31 })
})

test.each([
  ...Object.entries(VUE2_LIBRARIES).map(([name, folder]) => [
    name,
    () => scriptsOf(folder).map(({ code }) => code),
    ['jsx'],
  ]),
  ['Vuetify', () => [...vuetifySources().values()], ['jsx', 'typescript']],
])('the source of %s', (_, read, plugins) => {
  const results = read().map((code) => disagreements(code, plugins))
  expect(results.flatMap(({ found }) => found)).toEqual([])
  expect(results.reduce((sum, { uses }) => sum + uses, 0)).toBeGreaterThan(1000)
})

test('the children of each node are those that Babel visits', () => {
  const wrong = new Set()
  for (const { code } of [{ code: TRICKY }, ...scriptsOf(VUE2_LIBRARIES['vue-easytable'])]) {
    traverse(parse(code, { sourceType: 'module', plugins: ['jsx'] }), {
      noScope: true,
      enter({ node }) {
        const ours = []
        forEachChild(node, (child) => ours.push(child))
        const theirs = VISITOR_KEYS[node.type].flatMap((key) => node[key] ?? []).filter(Boolean)
        const isDirective = (child) => child.type === 'Directive'
        if (theirs.filter((child) => !isDirective(child)).some((child, index) => child !== ours[index]))
          wrong.add(node.type)
      },
    })
  }
  expect([...wrong]).toEqual([])
})
