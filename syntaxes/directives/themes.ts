/** The containers that look like callouts, with their themes. */
export const THEMES = new Map(
  Object.entries({
    note: 'default',
    secondary: 'default',
    tip: 'okay',
    success: 'okay',
    info: 'info',
    important: 'info',
    warning: 'warn',
    caution: 'warn',
    danger: 'error',
  }),
)
