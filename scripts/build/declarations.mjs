import { spawn } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, dirname, join, relative } from 'node:path'
import { root, write } from './layout.mjs'

/** Resolves to a temporary folder with the declarations of all packages. */
export function emitDeclarations() {
  const outDir = mkdtempSync(join(tmpdir(), 'hewn-types-'))
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  // Checking is the job of `npm run typecheck`.
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', outDir]
  return new Promise((resolve, reject) => {
    spawn(process.execPath, [tsc, '-p', root, ...flags], { stdio: 'inherit' }).on('exit', (code) =>
      code === 0 ? resolve(outDir) : reject(new Error('tsc could not write the declarations')),
    )
  })
}

/** With `helper`, the merge helper's declarations are expected in `to/helper`, not in a package. */
export function copyDeclarations(types, folder, to, { only = /./, helper } = {}) {
  const from = join(types, basename(folder), 'src')
  for (const file of readdirSync(from, { recursive: true })) {
    if (!file.endsWith('.d.ts') || !only.test(file)) continue
    let text = readFileSync(join(from, file), 'utf8').replace(/(['"])vue3\1/g, "'vue'")
    if (helper)
      text = text.replace(
        `@hewn/${basename(helper)}`,
        `./${relative(dirname(file), 'helper/index.js').replaceAll('\\', '/')}`,
      )
    write(join(to, file), text)
  }
}

/** Describes a CommonJS module that is its default export, with these types as its members. */
export function exportDefaultAlone(folder, typeNames) {
  renameSync(join(folder, 'index.d.ts'), join(folder, 'main.d.ts'))
  const members = typeNames.map((name) => `  type ${name} = main.${name}\n`).join('')
  const text = `import type * as main from './main.js'\n
declare const entry: typeof main.default & { default: typeof main.default }
declare namespace entry {\n${members}}\nexport = entry\n`
  write(join(folder, 'index.d.ts'), text)
}
