import { defineComponent, type PropType } from 'vue'
import { shownOptions, VUES, type OptionName, type State, type Vue } from '../state.js'

const TITLES: Record<Vue, string> = { 2: 'Vue 2.7', 3: 'Vue 3', vapor: 'Vapor (experimental)' }

export const Switches = defineComponent({
  props: { state: { type: Object as PropType<State>, required: true } },
  emits: { change: (_changes: Partial<State>) => true },
  setup(props, { emit }) {
    function option(name: OptionName) {
      const { options } = props.state
      const set = (value: boolean | string): void => emit('change', { options: { ...options, [name]: value } })
      const value = options[name]
      return typeof value === 'boolean' ? (
        <label key={name}>
          <input type="checkbox" checked={value} onChange={({ target }) => set(target.checked)} /> {name}
        </label>
      ) : (
        <label key={name}>
          {name}{' '}
          <input
            value={value}
            placeholder={name === 'pragma' ? 'createVNode' : 'tag prefix'}
            onInput={({ target }) => set(target.value)}
          />
        </label>
      )
    }

    return () => (
      <div class="switches">
        <div role="radiogroup" aria-label="Vue version">
          {VUES.map((vue) => (
            <label key={vue}>
              <input
                type="radio"
                name="vue"
                checked={props.state.vue === vue}
                onChange={() => emit('change', { vue })}
              />{' '}
              {TITLES[vue]}
            </label>
          ))}
        </div>
        <label>
          <input
            type="checkbox"
            checked={props.state.typescript}
            onChange={({ target }) => emit('change', { typescript: target.checked })}
          />{' '}
          TypeScript
        </label>
        <div role="group" aria-label="Options" class="options">
          {shownOptions(props.state).map(option)}
        </div>
        <p v-if={props.state.vue === 'vapor'}>
          Vapor is experimental, and runs here on Vue {VAPOR_VERSION}. <code>optimize</code>, <code>pragma</code> and{' '}
          <code>vue2Syntax</code> do not apply to it, and are off.
        </p>
      </div>
    )
  },
})
