// How an import asks for a scoped sheet: `Card.css?scoped` as written, and `Card.css?scoped=data-v-…` once compiled.

export const SHEET = /\.(css|less|s[ac]ss|styl|stylus|pcss|postcss|sss)(?=$|\?)/

/** The loaders of `.vue` files have a parameter of the same name, beside `vue`. */
export const SCOPED_QUERY = /^(?!.*[?&]vue(?:&|$)).*[?&]scoped(?:=(data-v-[\w-]+))?(?:&|$)/

/** The `scopeId` of a script beside `<style scoped>`, whose real id only the loader of its `.vue` file knows. */
export const SCOPE_OF_VUE_FILE = 'sfc'

const BARE_PARAMETER = /[?&]scoped(?=&|$)/

/** A quick test, since a file with no JSX is otherwise not compiled. */
export const mayImportScopedSheet = (code: string): boolean => /[?&]scoped['"&]/.test(code)

export const asksForScope = (request: string): boolean =>
  SHEET.test(request) && SCOPED_QUERY.test(request) && BARE_PARAMETER.test(request)

export const withScopeId = (request: string, id: string): string =>
  request.replace(BARE_PARAMETER, (parameter) => `${parameter}=${id}`)

export const scopeIdIn = (request: string): string | undefined => SCOPED_QUERY.exec(request)?.[1]
