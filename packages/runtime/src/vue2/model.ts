// `vModel` on a form control, for code with no component instance. Each helper bundles only the conversions that it
// needs.
import { toNumber } from '../shared/cast.js'
import { checkboxControl, dynamicControl, radioControl, selectControl, textControl, type Binding } from './controls.js'
import { looseEqual } from './loose-equal.js'
import type { Data } from './types.js'

type Model = (...binding: Binding) => Data

const CASTING = { _n: toNumber }
const COMPARING = { _n: toNumber, _q: looseEqual }

export const textModel: Model = (data, get, set, modifiers) => textControl(CASTING, data, get, set, modifiers)
export const selectModel: Model = (data, get, set, modifiers) => selectControl(CASTING, data, get, set, modifiers)
export const checkboxModel: Model = (data, get, set, modifiers) => checkboxControl(COMPARING, data, get, set, modifiers)
export const radioModel: Model = (data, get, set, modifiers) => radioControl(COMPARING, data, get, set, modifiers)
export const dynamicModel: Model = (data, get, set, modifiers) => dynamicControl(COMPARING, data, get, set, modifiers)
