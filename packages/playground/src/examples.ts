import anywhere from '../examples/anywhere.jsx'
import bothMajors from '../examples/both-majors.jsx'
import conditions from '../examples/conditions.jsx'
import forms from '../examples/forms.jsx'
import mistakes from '../examples/mistakes.jsx'
import modifiers from '../examples/modifiers.jsx'
import optimize from '../examples/optimize.jsx'
import slots from '../examples/slots.jsx'
import spreads from '../examples/spreads.jsx'
import typed from '../examples/typed.jsx'
import vapor from '../examples/vapor.jsx'
import welcome from '../examples/welcome.jsx'
import { asInEditor, withDefaults, type Options, type State } from './state.js'

interface Example {
  title: string
  state: Omit<State, 'vue'> & { vue?: 'vapor' }
}

function example(title: string, source: string, switches: Partial<Options> & { typescript?: true } = {}): Example {
  const { typescript = false, ...options } = switches
  return { title, state: { source: asInEditor(source), typescript, options: withDefaults(options) } }
}

const onVapor = ({ title, state }: Example): Example => ({ title, state: { ...state, vue: 'vapor' } })

/** All but the last do the same on Vue 2 and Vue 3, and so name no Vue. */
export const EXAMPLES = [
  example('Welcome', welcome),
  example('Forms', forms),
  example('Event modifiers', modifiers),
  example('Conditions and fragments', conditions),
  example('Slots', slots),
  example('Spreads', spreads, { flatSpread: true }),
  example('JSX anywhere', anywhere),
  example('Optimize and v-memo', optimize, { optimize: true }),
  example('TypeScript', typed, { typescript: true }),
  example('Vue 2 source on Vue 3', bothMajors, { vue2Syntax: true }),
  example('Warnings', mistakes),
  onVapor(example('Vapor', vapor)),
]

export const DEFAULT_STATE: State = { ...EXAMPLES[0].state, vue: 2 }

/** The state after a move to an example or a draft. An example that names no Vue keeps it, unless it is Vapor. */
export const withChoice = (state: State, chosen: Partial<State>): State => ({
  ...state,
  vue: state.vue === 'vapor' ? 3 : state.vue,
  ...chosen,
})

export const exampleOf = ({ source }: State): Example | undefined => EXAMPLES.find((one) => one.state.source === source)
