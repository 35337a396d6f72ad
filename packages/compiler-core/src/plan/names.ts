/** Names for generated variables, and for sites in the source. */
export class Names {
  private readonly locals = new Map<string, string>()
  private sites = 0

  constructor(
    /** Gives a name like the hint that the file does not use. */
    private readonly uniqueName: (hint: string) => string,
    private readonly fileId: () => string,
  ) {}

  /** One hint and slot always give the same name, so a file of many functions needs only a few. */
  local(hint: string, slot: string | number = ''): string {
    const key = `${hint} ${slot}`
    let name = this.locals.get(key)
    if (!name) this.locals.set(key, (name = this.uniqueName(hint)))
    return name
  }

  /** One component can render JSX from several files, hence the file's id. */
  nextSite(): string {
    return `_${this.fileId()}_${this.sites++}_`
  }
}
