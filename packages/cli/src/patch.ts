import { FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatchHunk } from 'diff'

/** The time to find the shortest diff grows with the square of the lines that it has. */
const MAX_CHANGED_LINES = 1000

/** All the old lines go, and all the new ones come. */
function wholeFile(before: string, after: string): StructuredPatchHunk {
  const linesOf = (text: string, sign: string): string[] => {
    const lines = text.split('\n').map((line) => sign + line)
    return text.endsWith('\n') ? lines.slice(0, -1) : [...lines, '\\ No newline at end of file']
  }
  const countOf = (text: string): number => text.split('\n').length - Number(text.endsWith('\n'))
  const lines = [...linesOf(before, '-'), ...linesOf(after, '+')]
  return { oldStart: 1, oldLines: countOf(before), newStart: 1, newLines: countOf(after), lines }
}

/** A diff that `git apply` takes. */
export function patchOf(file: string, before: string, after: string): string {
  const names = { oldFileName: `a/${file}`, newFileName: `b/${file}`, oldHeader: undefined, newHeader: undefined }
  const shortest = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MAX_CHANGED_LINES })
  return formatPatch({ ...names, hunks: shortest?.hunks ?? [wholeFile(before, after)] }, FILE_HEADERS_ONLY)
}
