export { Fragment, jsx as jsxDEV } from './automatic/jsx.js'
export type { JSX } from './types/jsx.js'
