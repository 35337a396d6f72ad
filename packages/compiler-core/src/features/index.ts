import type { Edit } from '../generate/edit.js'
import type { Output } from '../generate/output.js'
import type { Feature, File } from '../plan/context.js'
import { hotReload } from './hot-reload/index.js'
import { memo } from './memo/index.js'
import { optimize } from './optimize/index.js'
import { scopedCss } from './scoped-css/index.js'
import { serverModules } from './server-modules/index.js'
import { treeShaking } from './tree-shaking/index.js'
import { typedProps } from './typed-props/index.js'
import type { TypeProject } from './typed-props/project.js'
import { vue2Syntax } from './vue2-syntax/index.js'

/** `finish` is for code that a plan cannot say. It runs last, and sees all the edits that the file has got. */
export type GeneratingFeature = Feature & { readonly finish?: (edits: readonly Edit[], out: Output) => void }

type Create = (file: File, earlier: readonly Feature[], project?: TypeProject) => GeneratingFeature | undefined

/** Each gives nothing for a file that it has no work in. A later one changes the plan that the earlier ones give. */
export const FEATURES: readonly Create[] = [
  vue2Syntax,
  memo,
  scopedCss,
  optimize,
  treeShaking,
  serverModules,
  typedProps,
  hotReload,
]
