/** Works the answer out once for each node, variable or file, so that many uses of one take linear time. */
export function memoize<Key extends object, Rest extends unknown[], Answer>(
  find: (key: Key, ...rest: Rest) => Answer,
): (key: Key, ...rest: Rest) => Answer {
  const answers = new WeakMap<Key, Answer>()
  return (key, ...rest) => {
    if (!answers.has(key)) answers.set(key, find(key, ...rest))
    return answers.get(key) as Answer
  }
}
