// The aliases that a project's imports use. No config is run: a bundler's may start servers or need secrets.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type * as t from '@babel/types'
import { keyName, pairsOf } from '@hewn/compiler-core/syntax/nodes'
import { walk } from '@hewn/compiler-core/syntax/walk'
import { parse } from '@hewn/compiler/parse'

const CONFIG = /^(vite|vitest|vue|nuxt|webpack|rspack|rsbuild)\.(.+\.)?conf(ig)?\.[cm]?[jt]s$/

/** `resolve(__dirname, 'src')` and `new URL('./src', import.meta.url)` both give `src`. */
function pathIn(value: t.Node, root: string): string {
  const names: string[] = []
  walk(value, (node) => {
    if (node.type === 'StringLiteral') names.push(node.value)
  })
  const path = join(root, ...names)
  return existsSync(path) ? path : resolve(root, ...names)
}

/** As a key of `alias`, as `{ find, replacement }`, or as `alias.set(name, path)`. */
function pairsAt(node: t.Node): [string, t.Node][] {
  if (node.type === 'ObjectProperty' && keyName(node) === 'alias' && node.value.type === 'ObjectExpression')
    return node.value.properties.flatMap((one) =>
      one.type === 'ObjectProperty' ? [[keyName(one) ?? '', one.value]] : [],
    )
  const fields = new Map(node.type === 'ObjectExpression' ? pairsOf(node)?.map(({ key, value }) => [key, value]) : [])
  const isSet = node.type === 'CallExpression' && keyName(node.callee) === 'set'
  const [name, path] = isSet ? node.arguments : [fields.get('find'), fields.get('replacement')]
  return name?.type === 'StringLiteral' && path ? [[name.value, path]] : []
}

/** Those that the configs in the folder state, over those of Vue CLI and Nuxt. */
export function aliasesIn(root: string): Record<string, string> {
  const source = existsSync(join(root, 'src')) ? join(root, 'src') : root
  const aliases: Record<string, string> = { '@': source, '~': source, '@@': root, '~~': root }
  for (const name of readdirSync(root).filter((one) => CONFIG.test(one))) {
    const file = parse(readFileSync(join(root, name), 'utf8'), 'ts')
    if (!('program' in file)) continue
    walk(file.program, (node) => {
      for (const [alias, value] of pairsAt(node)) {
        const path = pathIn(value, root)
        if (alias && existsSync(path)) aliases[alias] = path
      }
    })
  }
  return aliases
}
