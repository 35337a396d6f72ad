export interface ServerContext {
  modules?: Set<string>
}

/** A server reads the set after a render, to learn which files the page should preload. */
export function addModule(context: ServerContext | null | undefined, name: string): void {
  if (context) (context.modules ||= new Set()).add(name)
}
