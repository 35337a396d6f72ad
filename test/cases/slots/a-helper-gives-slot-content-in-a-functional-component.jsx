import { Card } from 'fixtures'

const head = () => <b slot="head">x</b>
const parts = {
  tag: 'b',
  head() {
    return <this.tag slot="head">x</this.tag>
  },
  all: () => [head(), 'y'],
}
const Direct = () => <Card>{head()}y</Card>
const Nested = () => {
  const content = [1].flatMap(() => parts.all())
  return <Card>{content}</Card>
}
const Member = () => <Card>{parts.head()}y</Card>
const Options = { functional: true, render: () => <Card>{head()}y</Card> }

export default {
  render() {
    return (
      <p>
        <Direct />
        <Nested />
        <Member />
        <Options />
      </p>
    )
  },
}

export const spec = {
  name: 'a helper gives slot content in a functional component',
  html: '<p><article><header><b>x</b></header>y</article><article><header><b>x</b></header>y</article><article><header><b>x</b></header>y</article><article><header><b>x</b></header>y</article></p>',
}
