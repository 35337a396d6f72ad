import type { Comparison } from '../comparison.js'
import { compareBareJsx } from '../shared/attribute.js'
import { compareModifiedListeners } from '../shared/listener.js'
import { compareModels } from '../shared/model.js'
import { compareTag } from '../shared/tag.js'
import { compareAttributes, compareStrings } from './attribute.js'
import { compareChild, compareFragment } from './children.js'
import { compareDirectives } from './directive.js'
import { compareFunctionals } from './functional.js'
import { compareH } from './h.js'
import { compareListeners } from './listener.js'
import { compareFlatSpreads, compareMerging } from './merging.js'
import { MESSAGES } from './messages.js'
import { compareControls } from './model.js'
import { compareUsesOfThis } from './this.js'
import { compareWrites } from './writes.js'

export const WITH_PRESET: Comparison<typeof MESSAGES> = {
  messages: MESSAGES,
  ofFile: [compareFunctionals, compareH],
  ofFragment: [compareFragment],
  ofElement: [
    compareTag,
    compareAttributes,
    compareStrings,
    compareBareJsx,
    compareDirectives,
    compareChild,
    compareMerging,
    compareWrites,
    compareFlatSpreads,
    compareModels,
    compareControls,
    compareModifiedListeners,
    compareListeners,
    compareUsesOfThis,
  ],
}
