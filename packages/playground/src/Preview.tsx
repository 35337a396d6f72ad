import { defineComponent, ref, shallowRef, watch, type PropType } from 'vue'
import type { Output } from './compile.js'

// The frame has no origin and no network. It evaluates what its parent sends.
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data:; form-action 'none'">
<meta name="color-scheme" content="light dark">
<style>body { margin: 14px; font: 15px/1.5 system-ui, sans-serif } input, button, select { font: inherit }</style>
<body><script>onmessage = ({ source, data }) => { if (source === parent) (0, eval)(data) }</script>`

const MAX_MESSAGES = 5

export const Preview = defineComponent({
  props: { output: Object as PropType<Output> },
  setup(props) {
    const frame = shallowRef<HTMLIFrameElement>()
    const messages = ref<string[]>([])
    let loadedVue: number | undefined
    let isReady = false

    function run(): void {
      const { output } = props
      const send = (script: string): void => frame.value?.contentWindow?.postMessage(script, '*')
      if (!output || !isReady) return
      if (loadedVue !== output.vue) send(output.vue === 2 ? SANDBOX_VUE2 : SANDBOX_VUE3)
      loadedVue = output.vue
      messages.value = []
      send(`hewnRun(${JSON.stringify(output.script)})`)
    }

    function start(): void {
      isReady = true
      loadedVue = undefined
      run()
    }

    // Shared code can send anything, so a message is only ever shown as text.
    addEventListener('message', ({ source, data }) => {
      const isNew = typeof data === 'string' && !messages.value.includes(data.slice(0, 600))
      if (source === frame.value?.contentWindow && isNew && messages.value.length < MAX_MESSAGES)
        messages.value.push(data.slice(0, 600))
    })
    watch(() => props.output, run)

    return () => (
      <section>
        <h2>Preview</h2>
        <iframe ref={frame} title="Preview" sandbox="allow-scripts allow-forms" srcdoc={PAGE} onLoad={start} />
        <ul class="problems" aria-label="Runtime errors" aria-live="polite">
          {messages.value.map((message) => (
            <li class={message.startsWith('[Vue warn]') ? 'warning' : 'error'}>{message}</li>
          ))}
        </ul>
      </section>
    )
  },
})
