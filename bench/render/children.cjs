// The components that the scenes use. They are templates whichever tool builds the scene, as a library's would be.
module.exports = (major) => {
  const [prop, event] = major === 2 ? ['value', 'input'] : ['modelValue', 'update:modelValue']
  return {
    Item: { props: ['id'], template: '<p><slot :id="id" /></p>' },
    Panel: { props: ['title'], template: '<section><h2>{{ title }}</h2><slot /></section>' },
    Action: {
      props: ['kind', 'active'],
      emits: ['pick'],
      template: `<button :class="[kind, { active }]" @click="$emit('pick')"><slot /></button>`,
    },
    Field: {
      props: ['name', prop],
      emits: [event],
      template: `<p class="field"><label :for="name"><slot /></label><input :id="name" :value="${prop}" @input="$emit('${event}', $event.target.value)"></p>`,
    },
  }
}
