export { Buttons } from './buttons.tsx'
export { Panel } from './panel.tsx'
