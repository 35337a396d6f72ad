export const Badge = ({ data, children }) => (
  <span class="badge" {...data}>
    {children}
  </span>
)
