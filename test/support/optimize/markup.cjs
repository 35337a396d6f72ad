// Writes random JSX. Each part takes a scope, which says what may be written at that place:
//
//   choose, major, site()   the source of choices, Vue's major, and a new number on each call
//   values, flags, lists    expressions in reach; a list's items have `id`, `label` and `done`
//   state(name)             how to spell a piece of the shared state
//   looks, words            objects and lists of text that are completed after the JSX
//   helpers                 the functions that draw an item
//   tags, wrappers          the variables that hold a tag's name, and the compiled components in reach
//   vnodes                  expressions that hold vnodes; each is taken once, so that none is shown twice at a time
//   ref()                   the value of a new `ref` attribute, where one may stand
//   depth                   how many more levels may nest
//   logging                 the percentage of expressions that are logged
//   repeated, inSlot        whether this place may be drawn several times, and whether a child may draw it
//   isVapor                 whether to leave out what needs vnodes, or a render for each change
//   outsideRender           whether this runs with no component rendering, where Vue 3 applies no directive

const deeper = (scope, changes) => ({ ...scope, depth: scope.depth - 1, ...changes })
const tagged = (tag, attributes, children = '') =>
  `<${[tag, ...attributes].filter(Boolean).join(' ')}${children ? `>${children}</${tag}>` : ' />'}`

/** The scope with an item in it. Its expressions are listed twice, as real rows mostly read their item. */
function withItem(scope, item) {
  const [values, flags] = [[`${item}.label`, `${item}.id`], [`${item}.done`]]
  return { ...scope, values: [...values, ...values, ...scope.values], flags: [...flags, ...flags, ...scope.flags] }
}

// Expressions

const logged = (scope, code) => (scope.choose.chance(scope.logging) ? `log(${scope.site()}, ${code})` : code)
const value = (scope) => logged(scope, scope.choose.pick(scope.values))
const flag = (scope) => logged(scope, scope.choose.pick(scope.flags))
const handler = (scope) => `() => hit(${scope.site()}, ${scope.choose.pick(scope.values)})`

// Attributes

const classAttribute = (scope) =>
  scope.choose.weighted([
    [3, () => `class="c${scope.site()}"`],
    [3, () => `class={{ on: ${flag(scope)}, fixed: true }}`],
    [1, () => `class={['base', ${flag(scope)} && 'lit', { on: ${flag(scope)} }]}`],
    [1, () => `class={'c-' + ${value(scope)}}`],
    [1, () => `class={${scope.state('classes')}}`],
    [scope.looks.length, () => `class={${scope.choose.pick(scope.looks)}}`],
    [1, () => `class={['base', ${scope.state('classes')}]}`],
  ])()

const styleAttribute = (scope) =>
  scope.choose.pick([
    () => 'style="top: 1px"',
    () => `style={{ top: ${flag(scope)} ? '1px' : '2px', left: 0 }}`,
    () => `style={[{ left: 0 }, ${flag(scope)} ? { color: 'red' } : null]}`,
    () => `style={${scope.state('styles')}}`,
    ...scope.looks.map((name) => () => `style={${name}}`),
  ])()

const listener = (scope) =>
  scope.choose.weighted([
    [5, () => `onClick={${handler(scope)}}`],
    [2, () => `vOn:click_${scope.choose.pick(['stop', 'prevent', 'self', 'capture', 'once'])}={${handler(scope)}}`],
    [1, () => `onClick={${flag(scope)} ? ${handler(scope)} : ${handler(scope)}}`],
    [1, () => `onDblclick={() => { ${scope.state('s')} = 'from ' + ${scope.choose.pick(scope.values)} }}`],
  ])()

/** Those that keep a subtree from being reused, or may. */
const unusualAttribute = (scope) =>
  scope.choose.weighted([
    [1, () => `{...${scope.major === 2 ? `{ attrs: { lang: ${value(scope)} } }` : `{ lang: ${value(scope)} }`}}`],
    [1, () => `{...${scope.state('spread')}}`],
    [!scope.outsideRender && 3, () => `v-show={${flag(scope)}}`],
    [!scope.outsideRender && !scope.isVapor && 2, () => `v-trace={'${scope.site()} ' + ${value(scope)}}`],
    [
      scope.major === 3 && !scope.inSlot && !scope.isVapor && 1,
      () => `ref={(node) => hit(${scope.site()}, node?.localName)}`,
    ],
    // Which of several elements a ref ends on depends on the order in which children render.
    [Boolean(scope.ref) && !(scope.repeated && (scope.inSlot || scope.isVapor)) && 3, () => `ref=${scope.ref()}`],
  ])()

function attributes(scope) {
  const maybe = (percent, part) => scope.choose.chance(percent) && part(scope)
  return [
    maybe(35, classAttribute),
    maybe(10, styleAttribute),
    maybe(15, () => `title={${value(scope)}}`),
    maybe(25, listener),
    maybe(8, unusualAttribute),
  ]
}

// Elements

/** Few tags, so that Vue often patches one element into its neighbour. */
const TAGS = ['div', 'div', 'div', 'span']

function element(scope, ...first) {
  const tag = scope.choose.pick([...TAGS, ...scope.tags])
  // A key that changes replaces all that stands below it.
  const key = first.length === 0 && scope.choose.chance(6) && `key={'${scope.site()}-' + ${value(scope)}}`
  return tagged(tag, [...first, key, ...attributes(scope)], children(deeper(scope)))
}

const control = (scope) =>
  scope.choose.weighted([
    [3, () => tagged('input', attributes(scope))],
    [!scope.outsideRender && 2, () => `<input v-model={${scope.state('form')}.text} />`],
    [!scope.outsideRender && 1, () => `<input type="checkbox" v-model={${scope.state('form')}.checked} />`],
    // Each render undoes what was typed here, so a child that does not render would show it.
    [!scope.inSlot && !scope.isVapor && 1, () => `<input value={${value(scope)}} />`],
  ])()

function drawing(scope) {
  // `a` is an element of both HTML and SVG.
  const link = `<a class={{ on: ${flag(scope)} }}><a>{${value(scope)}}</a></a>`
  return scope.choose.pick([
    () => `<svg><g><circle r={${value(scope)}} ${classAttribute(scope)} />{${flag(scope)} && ${link}}</g></svg>`,
    () => `<svg><foreignObject>${element(deeper(scope))}</foreignObject></svg>`,
    () => `<component is={${flag(scope)} ? 'svg' : 'div'}>${link}</component>`,
  ])()
}

// Conditions and lists

const branch = (scope, ...first) => (scope.choose.chance(20) ? component : element)(scope, ...first)

const condition = (scope) =>
  scope.choose.weighted([
    [3, () => `{${flag(scope)} && ${branch(scope)}}`],
    [3, () => `{${flag(scope)} ? ${branch(scope)} : ${branch(scope)}}`],
    [1, () => `{${flag(scope)} ? [${branch(scope)}, ${branch(scope)}] : []}`],
    [1, () => `{${flag(scope)} && <>${children(deeper(scope))}</>}`],
    [1, () => element(scope, `v-if={${flag(scope)}}`)],
    [1, () => `${element(scope, `v-if={${flag(scope)}}`)}\n${element(scope, 'v-else')}`],
  ])()

const keyOf = (scope, item) =>
  scope.choose.weighted([
    [6, `key={${item}.id}`],
    [3, ''],
    [1, `key={${item}.id + ${item}.label}`],
    [!scope.isVapor && 1, `key={${item}.id % 2}`],
  ])

/** The body of a function that returns `result(scope)`, after some locals that the result may use. */
function functionBody(outer, result) {
  const { choose, site } = outer
  let scope = outer
  const [before, after] = [[], []]
  const declare = (keyword, name, code, group) => {
    before.push(`${keyword} ${name} = ${code}`)
    scope = { ...scope, [group]: [name, name, ...scope[group]] }
  }
  choose.times(0, 2, () =>
    choose.pick([
      () => declare('const', `text${site()}`, value(scope), 'values'),
      () => declare('const', `isOn${site()}`, flag(scope), 'flags'),
      () => declare('const', `Tag${site()}`, `${flag(scope)} ? 'div' : 'nav'`, 'tags'),
      () => {
        const name = `late${site()}`
        after.push(`${name} = ${value(scope)}`)
        declare('let', name, "'early'", 'values')
      },
      () => {
        const name = `look${site()}`
        after.push(`${name}.color = ${flag(scope)} ? 'red' : 'blue'`)
        declare('const', name, '{ top: 0 }', 'looks')
      },
      () => {
        const name = `words${site()}`
        after.push(`${name}.push(${value(scope)})`)
        declare('const', name, "['first']", 'words')
      },
      () => {
        const name = `part${site()}`
        before.push(`const ${name} = ${element(deeper(scope, { inSlot: true }))}`)
        scope = { ...scope, vnodes: [...scope.vnodes.splice(0), name] }
      },
    ])(),
  )
  const returned = result(scope)
  const end = after.length > 0 ? [`const tree = ${returned}`, ...after, 'return tree'] : [`return ${returned}`]
  return `{\n${[...before, ...end].join('\n')}\n}`
}

const repeatedly = (scope) => ({ ...scope, repeated: true, vnodes: [] })

/** The body of a function that draws `item`. */
function rowBody(scope, item) {
  const row = (inner) => branch(inner, keyOf(inner, item))
  const inner = withItem(repeatedly(scope), item)
  return scope.choose.chance(40) ? functionBody(inner, row) : row(inner)
}

function list(scope) {
  const [items, item] = [logged(scope, scope.choose.pick(scope.lists)), `row${scope.site()}`]
  const helper = scope.choose.pick(scope.helpers)
  return scope.choose.weighted([
    [3, () => `{${items}.map((${item}) => ${rowBody(scope, item)})}`],
    [!scope.isVapor && 1, () => `{grid(${items}).map((${item}) => ${rowBody(scope, item)})}`],
    [
      1,
      () =>
        `{${scope.choose.pick(scope.isVapor ? ['Array'] : ['Array', 'Grid'])}.from(${items}, (${item}) => ${rowBody(scope, item)})}`,
    ],
    [Boolean(helper) && 2, () => `{${items}.map((${item}) => ${helper}(${item}))}`],
    [Boolean(helper) && 1, () => `{${items}.map(${helper})}`],
    [Boolean(helper) && 1, () => `{${items}.map((${item}) => <p ${keyOf(scope, item)}>{${helper}(${item})}</p>)}`],
  ])()
}

function helperCall(scope) {
  const call = () =>
    `${scope.choose.pick(scope.helpers)}({ id: ${scope.site()}, label: ${value(scope)}, done: ${flag(scope)} })`
  return scope.choose.pick([
    () => `{${call()}}`,
    () => `{${flag(scope)} && ${call()}}`,
    () => `{${flag(scope)} ? ${call()} : ${call()}}`,
  ])()
}

function heldVnode(scope) {
  const held = scope.vnodes.pop()
  return scope.choose.chance(60) ? `{${flag(scope)} && ${held}}` : `{${held}}`
}

// Components

const slotScope = (scope) => deeper(scope, { inSlot: true })
const slotsAttribute = (scope, slots) => `${scope.major === 2 ? 'scopedSlots' : 'v-slots'}={{ ${slots} }}`

function counter(scope, ...first) {
  const picks = scope.choose.chance(50) && `onPick={${handler(scope)}}`
  const fallsThrough = scope.choose.chance(20) && classAttribute(scope)
  // What Vue does not track goes in no function prop: the child would show it only if it happened to render.
  const tracked = scope.values.filter((one) => !one.startsWith('plain.'))
  const format = scope.choose.chance(20) && `format={() => ${scope.choose.pick(tracked)} + '!'}`
  return tagged('Counter', [...first, `site="${scope.site()}"`, `value={${value(scope)}}`, picks, format, fallsThrough])
}

function withChildren(scope, ...first) {
  const handlers = scope.isVapor ? [] : ['Picks', 'Clones', 'Reads', 'Mutates']
  const name = scope.choose.pick(['Box', 'Box', 'Functional', ...handlers, ...scope.wrappers])
  const lang = scope.choose.chance(20) && `lang={${value(scope)}}`
  const picks = name === 'Box' && scope.choose.chance(30) && `onPick={${handler(scope)}}`
  return tagged(name, [...first, `flag={${flag(scope)}}`, lang, picks], children(slotScope(scope)))
}

function withNamedSlot(scope, ...first) {
  const asChild = scope.major === 2 && scope.choose.chance(50)
  const head = element(slotScope(scope), asChild && 'slot="head"')
  const body = children(slotScope(scope))
  const name = scope.choose.pick(['Box', ...scope.wrappers])
  if (asChild) return tagged(name, first, `${head}\n${body}`)
  return tagged(name, [...first, slotsAttribute(scope, `head: () => ${head}`)], body)
}

function withScopedSlot(scope, ...first) {
  const item = `item${scope.site()}`
  const slot = `default: ({ item: ${item} }) => ${rowBody(slotScope(scope), item)}`
  return tagged('Each', [...first, `items={${scope.choose.pick(scope.lists)}}`, slotsAttribute(scope, slot)])
}

const field = (scope, ...first) =>
  tagged('Field', [...first, `v-model={${scope.state('form')}.text}`], children(slotScope(scope)))

function component(scope, ...first) {
  const nests = scope.depth > 0
  return scope.choose.weighted([
    [3, counter],
    [1, () => tagged('ReadsState', first)],
    [nests && 5, withChildren],
    [nests && 1, withNamedSlot],
    [nests && 2, withScopedSlot],
    [nests && 1, field],
  ])(scope, ...first)
}

function keepAlive(scope) {
  const inner = slotScope(scope)
  const tag = scope.major === 2 ? 'keep-alive' : 'KeepAlive'
  const kept = (key) => tagged('Box', [`key="${key}"`], children(inner))
  return `<p data-child>${tagged(tag, [], `{${flag(inner)} ? ${kept('yes')} : ${counter(inner, 'key="no"')}}`)}</p>`
}

function transition(scope) {
  const inner = slotScope(scope)
  const tag = scope.major === 2 ? 'transition' : 'Transition'
  const other = scope.choose.chance(50) ? element(inner, 'key="no"') : 'null'
  const content = `{${flag(inner)} ? ${element(inner, 'key="yes"')} : ${other}}`
  return `<p data-child>${tagged(tag, ['css={false} onEnter={enter} onLeave={leave}'], content)}</p>`
}

// Children

function child(scope) {
  const nests = scope.depth > 0
  return scope.choose.weighted([
    [3, () => 'text'],
    [nests ? 7 : 12, () => `{${value(scope)}}`],
    [3, () => '<b class="still"><i>still</i></b>'.repeat(scope.choose.pick([1, 1, 3]))],
    [3, control],
    [scope.words.length * 2, () => `{${scope.choose.pick(scope.words)}}`],
    [nests && 20, element],
    [nests && 7, condition],
    [nests && 7, list],
    [nests ? 8 : 2, component],
    [scope.helpers.length > 0 && 3, helperCall],
    [scope.vnodes.length > 0 && 8, heldVnode],
    [nests && 1, drawing],
    [nests && 1, keepAlive],
    [nests && 1, transition],
    [nests && 1, () => `<>${children(deeper(scope))}</>`],
  ])(scope)
}

const children = (scope, least = 1) => scope.choose.times(least, least + 2, () => child(scope)).join('\n')

module.exports = { children, element, functionBody, rowBody, slotsAttribute }
