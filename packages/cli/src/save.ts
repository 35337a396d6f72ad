import { accessSync, constants, statSync, writeFileSync } from 'node:fs'
import writeFileAtomic from 'write-file-atomic'
import type { Finding } from '@hewn/compiler/findings'
import { fileError } from './run.js'

const HARD_LINK = 'it has another hard link, which would keep the old text. Make that a symbolic link or a copy'

/** The new text goes to a file beside the old one, which it then replaces in one step. Gives the reason if it cannot. */
export function save(file: string, content: string): Finding | undefined {
  try {
    // Replacing would get around a file that is read-only.
    accessSync(file, constants.W_OK)
    // Writing in place would keep the link, but could fail halfway.
    if (statSync(file).nlink > 1) return fileError('unwritable-file', HARD_LINK)
    // The library's own write does not notice when the disk takes only a part. Node's goes on until it fails.
    writeFileAtomic.sync(file, '', { tmpfileCreated: (temporary) => writeFileSync(temporary, content) })
    return undefined
  } catch (error) {
    return fileError('unwritable-file', (error as Error).message)
  }
}
