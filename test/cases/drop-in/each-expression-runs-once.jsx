import { log } from 'fixtures'

const seen = []
const say = (n) => {
  seen.push(n)
  return n
}

export default {
  mounted: () => log(seen.sort().join()),
  render() {
    return (
      <p id={say(1)} class={say('2')} {...say('')} key={say(4)}>
        {say(5)}
      </p>
    )
  },
}

export const spec = {
  name: 'each expression runs once',
  log: [',1,2,4,5'],
}
