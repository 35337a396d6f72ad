import { invertedEffects, isolateHistory } from '@codemirror/commands'
import { javascript } from '@codemirror/lang-javascript'
import { syntaxHighlighting } from '@codemirror/language'
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint'
import { Compartment, StateEffect, type Extension, type Text, type Transaction } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import { basicSetup } from 'codemirror'
import { defineComponent, onMounted, shallowRef, watch, type PropType } from 'vue'
import type { Verdict } from '../compile/reuse.js'
import type { Problem, Range } from '../problem.js'
import { keepCursorInSight } from './cursor-in-sight.js'
import { reuseMarks, setVerdicts } from './reuse-marks.js'

/** A run may report after the text has become shorter. */
function toDiagnostics(problems: Problem[], { length }: Text): Diagnostic[] {
  return problems.flatMap(({ severity, message, place }) => {
    if (!place || severity === 'note') return []
    const [from, to] = place.range.map((offset) => Math.min(offset, length))
    return { severity, message, from, to }
  })
}

/** Marks a change that puts other code in the editor, and each undo and redo of one. */
const swap = StateEffect.define()
const isSwap = ({ effects }: Transaction): boolean => effects.some((effect) => effect.is(swap))
const isUndoOrRedo = (step: Transaction): boolean => step.isUserEvent('undo') || step.isUserEvent('redo')

export const Editor = defineComponent({
  props: {
    source: { type: String, required: true },
    typescript: Boolean,
    problems: { type: Array as PropType<Problem[]>, required: true },
    verdicts: Array as PropType<Verdict[]>,
    /** The list of problems below the editor, once it is in the page. */
    bar: Element,
  },
  emits: {
    edit: (_source: string) => true,
    retrace: (_source: string, _isSwap: boolean) => true,
    select: (_range: Range | undefined) => true,
  },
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
        invertedEffects.of((step) => (isSwap(step) ? [swap.of(null)] : [])),
        EditorView.updateListener.of(({ docChanged, selectionSet, state, transactions }) => {
          if (transactions.some(isUndoOrRedo)) emit('retrace', state.doc.toString(), transactions.some(isSwap))
          else if (docChanged && !isReplacing) emit('edit', state.doc.toString())
          const { from, to } = state.selection.main
          if (selectionSet || docChanged) emit('select', isReplacing ? undefined : [from, to])
        }),
      ],
    })

    onMounted(() => host.value?.append(view.dom))
    watch(
      () => props.bar,
      (bar) => bar && keepCursorInSight(view, bar),
    )
    watch(
      () => props.source,
      (source) => {
        if (source === view.state.doc.toString()) return
        isReplacing = true
        view.dispatch({
          changes: { from: 0, to: view.state.doc.length, insert: source },
          selection: { anchor: 0 },
          scrollIntoView: true,
          effects: swap.of(null),
          // Undo would otherwise take back the typing before or after with it.
          annotations: isolateHistory.of('full'),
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
