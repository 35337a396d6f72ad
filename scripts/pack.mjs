// Packs the public packages into `examples/.packed`, where the examples install them from.
import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { folderOf, manifestOf, root } from './workspace.mjs'

const target = join(root, 'examples/.packed')
rmSync(target, { recursive: true, force: true })
mkdirSync(target)
for (const name of readdirSync(join(root, 'packages'))) {
  const { private: isPrivate, version } = manifestOf(folderOf(name))
  if (isPrivate) continue
  execFileSync('npm', ['pack', '--silent', '--pack-destination', target], {
    cwd: folderOf(name),
    shell: process.platform === 'win32',
  })
  renameSync(join(target, `hewn-${name}-${version}.tgz`), join(target, `${name}.tgz`))
}
console.log(`Packed into ${target}`)
