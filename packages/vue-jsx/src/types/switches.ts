declare global {
  /** Each import under `@hewn/vue-jsx/options/` adds a key here. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by declaration merging
  interface HewnJsxOptions {}
}

/** `Then` if the option has been imported. */
export type When<Option extends string, Then> = Option extends keyof HewnJsxOptions ? Then : unknown

export type Anything = { [name: string]: unknown }
