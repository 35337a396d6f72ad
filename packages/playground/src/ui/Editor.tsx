import { javascript } from '@codemirror/lang-javascript'
import { syntaxHighlighting } from '@codemirror/language'
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint'
import { Compartment, type Extension, type Text } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import { basicSetup } from 'codemirror'
import { defineComponent, onMounted, shallowRef, watch, type PropType } from 'vue'
import type { Verdict } from '../compile/reuse.js'
import type { Problem, Range } from '../problem.js'
import { reuseMarks, setVerdicts } from './reuse-marks.js'

/** A run may report after the text has become shorter. */
function toDiagnostics(problems: Problem[], { length }: Text): Diagnostic[] {
  return problems.flatMap(({ severity, message, place }) => {
    if (!place || severity === 'note') return []
    const [from, to] = place.range.map((offset) => Math.min(offset, length))
    return { severity, message, from, to }
  })
}

export const Editor = defineComponent({
  props: {
    source: { type: String, required: true },
    typescript: Boolean,
    problems: { type: Array as PropType<Problem[]>, required: true },
    verdicts: Array as PropType<Verdict[]>,
  },
  emits: { edit: (_source: string) => true, select: (_range: Range | undefined) => true },
  setup(props, { emit }) {
    const host = shallowRef<HTMLElement>()
    const language = new Compartment()
    // Closing tags by itself would double the ones that the user then types or pastes.
    const syntax = (): Extension => javascript({ jsx: true, typescript: props.typescript }).language
    let isReplacing = false

    // Tab is left unbound, so that the keyboard can leave the editor.
    const view = new EditorView({
      doc: props.source,
      extensions: [
        basicSetup,
        lintGutter(),
        reuseMarks,
        EditorView.lineWrapping,
        language.of(syntax()),
        syntaxHighlighting(classHighlighter),
        EditorView.contentAttributes.of({ 'aria-label': 'Source' }),
        EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
          if (docChanged && !isReplacing) emit('edit', state.doc.toString())
          const { from, to } = state.selection.main
          if (selectionSet || docChanged) emit('select', isReplacing ? undefined : [from, to])
        }),
      ],
    })

    onMounted(() => host.value?.append(view.dom))
    watch(
      () => props.source,
      (source) => {
        if (source === view.state.doc.toString()) return
        isReplacing = true
        view.dispatch({
          changes: { from: 0, to: view.state.doc.length, insert: source },
          selection: { anchor: 0 },
          scrollIntoView: true,
          // Undo would otherwise take back the last typing with it.
          userEvent: 'replace',
        })
        isReplacing = false
      },
    )
    watch(
      () => props.typescript,
      () => view.dispatch({ effects: language.reconfigure(syntax()) }),
    )
    watch(
      () => props.problems,
      (problems) => view.dispatch(setDiagnostics(view.state, toDiagnostics(problems, view.state.doc))),
    )
    watch(
      () => props.verdicts,
      (verdicts = []) => view.dispatch({ effects: setVerdicts.of(verdicts) }),
    )
    return () => <div class="editor" ref={host} />
  },
})
