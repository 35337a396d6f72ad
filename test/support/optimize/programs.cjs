// Writes a random module around the JSX of `markup.cjs`. It imports its state and its fixtures from `kit.cjs`.
const { createChoices } = require('./choices.cjs')
const { children, element, functionBody, rowBody, slotsAttribute } = require('./markup.cjs')

const IMPORTS = `import { Box, Clones, Counter, Each, Field, Functional, HeadAbove, Mutates, Picks, Reads, ReadsState } from 'kit'
import { computed, directives, enter, Grid, grid, hit, holdRef, leave, log, plain, state } from 'kit'`

const STATE = 'a, b, c, s, n, rows, others, classes, styles, spread, form'

/** A scope in which the shared state is spelt by `state(name)`. */
const reading = (base, state) => ({
  ...base,
  state,
  values: [state('s'), state('s'), state('n'), `${state('form')}.text`, base.isVapor ? state('n') : 'plain.count'],
  flags: [state('a'), state('b'), state('c'), `(${state('n')} > 0)`],
  lists: [state('rows'), state('rows'), state('others')],
})

/** A helper may be called from anywhere, so it assumes the worst of its place. */
const helperScope = (scope) => ({ ...scope, depth: 2, inSlot: true, ref: undefined })

/** For JSX that is made once and kept. It calls no helper, as a helper may use a directive. */
const keptScope = (scope) => ({ ...helperScope(scope), helpers: [], outsideRender: true, vnodes: [] })

const asBlock = (body) => (body.startsWith('{') ? body : `{ return ${body} }`)

/** Declares some helpers with `declare(name, parameters, body)`. Each may call those before it. */
function writeHelpers(scope, prefix, declare) {
  const names = []
  const declarations = scope.choose.times(0, 2, () => {
    const name = `draw${scope.site()}`
    const inner = { ...helperScope(scope), helpers: [...names] }
    names.push(prefix + name)
    if (!scope.choose.chance(20)) return declare(name, 'row', rowBody(inner, 'row'))
    const below = `row.below?.map((next) => ${prefix + name}(next))`
    return declare(
      name,
      'row',
      `<div key={row.id}>{row.label}${element({ ...inner, depth: 1 })}<div>{${below}}</div></div>`,
    )
  })
  return { names, declarations }
}

/** A render has one root, or two with an input between the same neighbours, which Vue patches into each other. */
function renderBody(scope) {
  if (!scope.choose.chance(20)) return functionBody(scope, (inner) => `<main>\n${children(inner, 4)}\n</main>`)
  const tag = scope.major === 3 && scope.choose.chance(50) ? '' : 'main'
  const root = (title) => `<${tag}><h1>${title}</h1><input /><p>${title}</p>\n${children(scope, 2)}\n</${tag}>`
  return `{\nif (${scope.choose.pick(scope.flags)}) return ${root('One')}\nreturn ${root('Other')}\n}`
}

const defined = ({ isVapor }, options) => (isVapor ? `DEFINE(${options})` : options)

/** A compiled child, which shows the slots it is given or hands them on. */
function wrapper(base, inSetup) {
  const { choose, major } = base
  const shared = reading(base, (name) => `state.${name}`)
  const [flag, attrs, slots, draw] = inSetup
    ? ['props.flag', 'attrs', 'slots', 'draw']
    : ['this.flag', 'this.$attrs', major === 2 ? 'this.$scopedSlots' : 'this.$slots', 'this.draw']
  const scope = { ...shared, depth: 2, inSlot: true, flags: [flag, ...shared.flags] }
  const [head, body] = [`${slots}.head?.()`, major === 2 && !inSetup ? 'this.$slots.default' : `${slots}.default?.()`]
  const inBoxSlot = (jsx) => `<div><Box ${slotsAttribute(scope, `default: () => <div>${jsx}</div>`)} /></div>`
  const content = choose.pick([
    () => `<div><div>{${head}}{${body}}</div></div>`,
    () => `<div><Box><div>{${body}}</div></Box></div>`,
    () => `<div><Box ${slotsAttribute(scope, `...${slots}`)} /></div>`,
    () => inBoxSlot(`{${head}}<div>{${body}}</div>`),
    () => inBoxSlot(`{${draw}()}`),
    () => inBoxSlot(`{[0].map(${draw})}`),
    () => inBoxSlot(`{${attrs}.lang}`),
    () => (base.isVapor ? `<div>{${head}}</div>` : `<div><HeadAbove>text</HeadAbove></div>`),
    () => children({ ...scope, vnodes: [head, body] }, 2),
  ])()
  const [helper, root] = [`draw() { return <div>{${body}}</div> }`, `<article data-child>${content}</article>`]
  const options = inSetup
    ? `setup(props, { attrs, slots }) { function ${helper}\nreturn () => ${root} }`
    : `methods: { ${helper} }, render() { return ${root} }`
  return `const Wrapper = ${defined(base, `{ name: 'Wrapper', props: ['flag'], directives, ${options} }`)}`
}

function setupComponent(base) {
  const refs = []
  const scope = reading(base, (name) => `${name}.value`)
  const helpers = writeHelpers(scope, '', (name, parameters, body) =>
    base.choose.chance(50)
      ? `function ${name}(${parameters}) ${asBlock(body)}`
      : `const ${name} = (${parameters}) => ${body}`,
  )
  const kept = [
    base.choose.chance(30) && ['cached', `const cached = ${element(keptScope(scope))}`],
    base.choose.chance(30) && ['derived.value', `const derived = computed(() => ${element(keptScope(scope))})`],
  ].filter(Boolean)
  const ref = () => `{${refs[refs.push(`ref${base.site()}`) - 1]}}`
  const render = renderBody({ ...scope, helpers: helpers.names, vnodes: kept.map(([read]) => read), ref })
  return `setup() {
    const { ${STATE} } = toRefs(state)
    ${refs.map((name) => `const ${name} = holdRef('${name}')`).join('\n')}
    ${[...helpers.declarations, ...kept.map(([, declaration]) => declaration)].join('\n')}
    return () => ${render}
  }`
}

function optionsComponent(base) {
  const scope = reading(base, (name) => `this.${name}`)
  const helpers = writeHelpers(scope, 'this.', (name, parameters, body) => `${name}(${parameters}) ${asBlock(body)}`)
  const kept = [
    base.choose.chance(30) && ['this.cached', `created() { this.cached = ${element(keptScope(scope))} },`],
    base.choose.chance(30) && ['this.derived', `computed: { derived() { return ${element(keptScope(scope))} } },`],
  ].filter(Boolean)
  const ref = () => `"ref${base.site()}"`
  const render = renderBody({ ...scope, helpers: helpers.names, vnodes: kept.map(([read]) => read), ref })
  return `data: () => state,
    methods: { ${helpers.declarations.join(',\n')} },
    ${kept.map(([, option]) => option).join('\n')}
    render() ${render}`
}

function writeProgram(tape, { major, hasSetup, isVapor }) {
  const choose = createChoices(tape)
  let sites = 0
  const base = {
    choose,
    major,
    isVapor,
    site: () => ++sites,
    depth: 4,
    // A call may itself keep a slot from being reused, so some programs have none.
    logging: choose.pick([0, 15, 60]),
    helpers: [],
    tags: [],
    looks: [],
    words: [],
    vnodes: [],
    wrappers: [],
  }
  const inSetup = isVapor || (hasSetup && choose.chance(60))
  const child = choose.chance(50) ? wrapper(base, inSetup) : ''
  const root = (inSetup ? setupComponent : optionsComponent)({
    ...base,
    wrappers: child ? ['Wrapper', 'Wrapper', 'Wrapper'] : [],
  })
  const fromVue = [inSetup && 'toRefs', major === 3 && 'KeepAlive, Transition'].filter(Boolean)
  return `${fromVue.length > 0 ? `import { ${fromVue.join(', ')} } from 'vue'` : ''}
    ${IMPORTS}
    ${child}
    export default ${defined(base, `{ name: 'Root', directives, ${root} }`)}`
}

module.exports = { writeProgram }
