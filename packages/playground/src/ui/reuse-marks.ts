// Shows in the editor what `optimize` reuses.
import { StateEffect, StateField, type Range } from '@codemirror/state'
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view'
import type { Verdict } from '../compile/reuse.js'

export const setVerdicts = StateEffect.define<Verdict[]>()

const REUSED = Decoration.mark({ class: 'reused', attributes: { title: 'Reused while its values are the same.' } })
const plain = (reason: string): Decoration =>
  Decoration.mark({ class: 'plain', attributes: { title: `Left plain. ${reason}` } })

function toMarks(verdicts: Verdict[]): DecorationSet {
  const marks: Range<Decoration>[] = []
  let shadedUpTo = 0
  for (const { place, tagRange, reason } of verdicts) {
    if (reason) marks.push(plain(reason).range(...tagRange))
    else if (place.range[0] >= shadedUpTo) {
      marks.push(REUSED.range(...place.range))
      shadedUpTo = place.range[1]
    }
  }
  return Decoration.set(marks, true)
}

export const reuseMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const verdicts = effects.find((effect) => effect.is(setVerdicts))?.value
    return verdicts ? toMarks(verdicts) : marks.map(changes)
  },
  provide: (field) => EditorView.outerDecorations.from(field),
})
