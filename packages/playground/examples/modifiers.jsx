export default {
  data: () => ({ log: [] }),
  render() {
    const say = (text) => () => this.log.unshift(text)
    return (
      <div onClick={say('bubbled up')}>
        <input placeholder="Press Enter" vOn:keyup_enter={say('enter')} />
        <button onClick_stop={say('stopped')}>Stop</button>
        <button vOn:click_once={say('only once')}>Once</button>
        <pre>{this.log.join('\n')}</pre>
      </div>
    )
  },
}
