import type { Comparison } from '../comparison.js'
import { compareBareJsx } from '../shared/attribute.js'
import { compareModifiedListeners } from '../shared/listener.js'
import { compareModels } from '../shared/model.js'
import { compareTag } from '../shared/tag.js'
import { compareArrayForms } from './array-form.js'
import { compareListenerObjects, compareLoneSpread, compareRepeated, compareStrings } from './attribute.js'
import { compareDirectives } from './directive.js'
import { MESSAGES } from './messages.js'
import { compareModelProps, compareModelType } from './model.js'
import { compareBranches, compareOptimizedSlots } from './optimize.js'
import { compareFragment, compareSlots } from './slots.js'
import { compareBuiltIn, compareNativeTag } from './tag.js'
import { compareTiming } from './timing.js'
import { compareFunctionals, compareSpellings } from './vue2-syntax.js'

export const WITH_PLUGIN: Comparison<typeof MESSAGES> = {
  messages: MESSAGES,
  ofFile: [compareBranches, compareFunctionals],
  ofFragment: [compareFragment],
  ofElement: [
    compareTag,
    compareBuiltIn,
    compareNativeTag,
    compareTiming,
    compareSlots,
    compareLoneSpread,
    compareRepeated,
    compareStrings,
    compareBareJsx,
    compareListenerObjects,
    compareModifiedListeners,
    compareDirectives,
    compareArrayForms,
    compareModels,
    compareModelProps,
    compareModelType,
    compareOptimizedSlots,
    compareSpellings,
  ],
}
