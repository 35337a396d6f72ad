/** JSX's rule: lines are trimmed, blank ones go, and the rest join with one space. */
export function cleanText(text: string): string {
  if (!/[\t\r\n]/.test(text)) return text
  if (!/[^ \t\r\n]/.test(text) && /[\r\n]/.test(text)) return ''
  const lines = text.replaceAll('\t', ' ').split(/\r\n?|\n/)
  const kept: string[] = []
  lines.forEach((line, index) => {
    let start = 0
    let end = line.length
    if (index > 0) while (line[start] === ' ') start++
    if (index < lines.length - 1) while (end > start && line[end - 1] === ' ') end--
    if (end > start) kept.push(line.slice(start, end))
  })
  return kept.join(' ')
}
