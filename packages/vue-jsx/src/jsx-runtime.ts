export { Fragment, jsx, jsx as jsxs } from './automatic/jsx.js'
export type { JSX } from './types/jsx.js'
