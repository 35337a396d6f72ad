/** From `@babel/standalone`, with the preset that the script-tag build registers. */
declare const Babel: { transform: typeof import('@babel/core').transformSync }

/** Filled in by the build. */
declare const SANDBOX_VUE2: string
declare const SANDBOX_VUE3: string
declare const VAPOR_VERSION: string

interface Window {
  /** From `vapor.js`, once that has loaded. */
  SANDBOX_VAPOR?: string
}

declare module '*.jsx' {
  const text: string
  export default text
}
