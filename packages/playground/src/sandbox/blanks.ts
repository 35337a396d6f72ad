// Vue says nothing when a component shows nothing.
import { hasSaidError, say } from './report.js'

const isBlank = (): boolean =>
  !document.body.textContent?.trim() && !document.body.querySelector(':not(div), [class], [style]')

/** `unloaded` names the async components that have not loaded. */
export function explainBlanks(unloaded: string[]): void {
  for (const name of unloaded)
    say(
      'note',
      `\`${name}\` shows nothing so far. It is a plain function, which Vue 2 takes for the loader of an async component.`,
    )
  if (unloaded.length === 0 && !hasSaidError() && isBlank())
    say('note', 'The component shows nothing so far. Does its render function return the JSX?')
}
