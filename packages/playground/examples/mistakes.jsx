// This compiles, but three things in it are surely mistakes.
export default {
  render() {
    return (
      <p onMouseDown={() => {}}>
        <button id="a" id="b" vOn:click_prevnt={() => {}}>
          Hover over the marks
        </button>
      </p>
    )
  },
}
