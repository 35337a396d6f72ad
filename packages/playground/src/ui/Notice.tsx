import { defineComponent, nextTick, shallowRef, watch, type PropType } from 'vue'
import type { Notice as Content } from '../session.js'

export const Notice = defineComponent({
  props: { notice: Object as PropType<Content> },
  setup(props) {
    const field = shallowRef<HTMLInputElement>()
    watch(
      () => props.notice,
      () => nextTick(() => field.value?.select()),
    )

    return () => (
      <p class={['notice', { silent: !props.notice }]} role="status">
        {props.notice?.text}
        <input v-if={props.notice?.link} ref={field} aria-label="Link" readonly value={props.notice?.link} />
      </p>
    )
  },
})
