const Tab = { name: 'Tab', isTab: true, functional: true, render: (h) => <b /> }

export default {
  render() {
    return (
      <p>
        {Tab.name}
        {String(Tab.isTab)}
        <Tab />
      </p>
    )
  },
}

export const spec = {
  name: 'a functional component keeps its other options',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<p>Tabtrue<b></b></p>',
}
