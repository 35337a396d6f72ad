import { tsxLanguage } from '@codemirror/lang-javascript'
import { classHighlighter, highlightCode } from '@lezer/highlight'
import { computed, defineComponent, onUpdated, shallowRef, type PropType } from 'vue'
import type { Range } from '../problem.js'

interface Token {
  text: string
  classes: string
  from: number
}

/** In one long list of children, Vue 2 takes quadratic time to change their tags, and at last overflows the stack. */
const GROUP_SIZE = 100

function tokenize(code: string): Token[][] {
  const groups: Token[][] = [[]]
  let from = 0
  const add = (text: string, classes: string): void => {
    if (groups[groups.length - 1].push({ text, classes, from }) === GROUP_SIZE) groups.push([])
    from += text.length
  }
  highlightCode(code, tsxLanguage.parser.parse(code), classHighlighter, add, () => add('\n', ''))
  return groups
}

/** Code to read, with some ranges marked. */
export const Code = defineComponent({
  props: {
    label: { type: String, required: true },
    code: { type: String, required: true },
    marked: { type: Array as PropType<Range[]>, required: true },
  },
  setup(props) {
    const pane = shallowRef<HTMLElement>()
    const groups = computed(() => tokenize(props.code))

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

    return () => {
      const isMarked = new Uint8Array(props.code.length)
      for (const [from, to] of props.marked) isMarked.fill(1, from, to)
      const draw = ({ text, classes, from }: Token) =>
        isMarked.subarray(from, from + text.length).includes(1) ? (
          <mark class={classes}>{text}</mark>
        ) : (
          <span class={classes}>{text}</span>
        )
      return (
        <pre ref={pane} class="code" role="region" aria-label={props.label} tabindex={0}>
          {groups.value.map((tokens) => (
            <span>{tokens.map(draw)}</span>
          ))}
        </pre>
      )
    }
  },
})
