// A module's JSX as a module of its own, as a `.vue` file has one for its template.
import type * as t from '@babel/types'
import type { Language, TransformResult } from '@hewn/compiler'
import { parse } from '@hewn/compiler/parse'

/** Its value lists the imports that the page does not have yet. */
const QUERY = /[?&]hewn-jsx=?([^&]*)$/

export const isJsxModule = (id: string | null): boolean => QUERY.test(id ?? '')
export const scriptIdOf = (id: string): string => id.replace(QUERY, '')

/** Blanks out the script, so that the source map still holds. */
export function onlyJsx(result: TransformResult, source: string, id: string, language: Language): TransformResult {
  const { code, hot } = result
  const file = parse(code, language)
  if (!hot || !('program' in file)) return result
  const wanted = decodeURIComponent(QUERY.exec(id)?.[1] ?? '').split(',')
  const written = new Set(source.match(/[\w$]+/g))
  const isNeeded = ({ name }: t.Identifier): boolean => wanted.includes(name) || (name[0] === '_' && !written.has(name))
  const stays = (node: t.Statement): boolean =>
    node.type === 'ImportDeclaration'
      ? node.specifiers.some(({ local }) => isNeeded(local))
      : node.type === 'FunctionDeclaration' && isNeeded(node.id as t.Identifier)
  const pieces = file.program.body.map((node, index, all) => {
    const text = code.slice(all[index - 1]?.end ?? 0, node.end as number)
    return stays(node) ? text : text.replace(/./g, ' ')
  })
  // Vite would reload the page for an edit to an import of a module that nothing imports, unless it sees this call.
  const exports = `export default ${hot.name}; export const accept = () => import.meta.hot.accept()`
  return { ...result, code: `${pieces.join('')}\n${exports}` }
}
