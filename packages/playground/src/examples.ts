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
import welcome from '../examples/welcome.jsx'
import { withDefaults, type Options, type State } from './state.js'

function example(
  title: string,
  source: string,
  settings: Partial<State> = {},
  options: Partial<Options> = {},
): { title: string; state: State } {
  return { title, state: { source, vue: 2, typescript: false, ...settings, options: withDefaults(options) } }
}

export const EXAMPLES = [
  example('Welcome', welcome),
  example('Forms', forms),
  example('Event modifiers', modifiers),
  example('Conditions and fragments', conditions),
  example('Slots', slots),
  example('Spreads', spreads),
  example('JSX anywhere', anywhere),
  example('Optimize and v-memo', optimize, {}, { optimize: true }),
  example('TypeScript', typed, { typescript: true }),
  example('Vue 2 source on Vue 3', bothMajors, { vue: 3 }, { vue2Syntax: true }),
  example('Warnings', mistakes),
]
