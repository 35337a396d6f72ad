import { javascriptLanguage } from '@codemirror/lang-javascript'
import { classHighlighter, highlightCode } from '@lezer/highlight'
import { computed, defineComponent, onUpdated, shallowRef, type PropType } from 'vue'
import type { Output } from './compile.js'
import { generatedRanges, type Range } from './mapping.js'

interface Token {
  text: string
  classes: string
  from: number
}

function tokenize(code: string): Token[] {
  const tokens: Token[] = []
  let from = 0
  const add = (text: string, classes: string): void => {
    tokens.push({ text, classes, from })
    from += text.length
  }
  highlightCode(code, javascriptLanguage.parser.parse(code), classHighlighter, add, () => add('\n', ''))
  return tokens
}

export const Compiled = defineComponent({
  props: { output: Object as PropType<Output>, selection: Array as unknown as PropType<Range> },
  setup(props) {
    const pane = shallowRef<HTMLElement>()
    const tokens = computed(() => tokenize(props.output?.code ?? ''))
    const ranges = computed(() =>
      props.output && props.selection ? generatedRanges(props.output, props.selection) : [],
    )

    // Only the pane scrolls. `scrollIntoView` would also move the page away from the editor.
    onUpdated(() => {
      const [view, mark] = [pane.value, pane.value?.querySelector('mark')]
      if (
        view &&
        mark &&
        Math.abs(mark.offsetTop - view.scrollTop - view.clientHeight / 2) > view.clientHeight / 2 - 24
      ) {
        view.scrollTop = mark.offsetTop - view.clientHeight / 3
      }
    })

    return () => (
      <pre ref={pane} class="compiled" role="region" aria-label="Compiled code" tabindex={0}>
        {tokens.value.map(({ text, classes, from }) => {
          const isMarked = ranges.value.some(([start, end]) => start < from + text.length && end > from)
          return isMarked ? <mark class={classes}>{text}</mark> : <span class={classes}>{text}</span>
        })}
      </pre>
    )
  },
})
