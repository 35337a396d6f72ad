// esbuild and Rspack count columns in bytes.
export const linesOf = (text: string): string[] => text.split(/\r\n?|[\n\u2028\u2029]/)

export const bytesBefore = (column: number, line = ''): number => Buffer.byteLength(line.slice(0, column))
