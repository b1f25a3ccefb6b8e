import { Crepe } from '@milkdown/crepe'
import '@milkdown/crepe/theme/common/style.css'
import '@milkdown/crepe/theme/frame.css'
import { Plugin } from '@milkdown/kit/prose/state'
import { $prose } from '@milkdown/kit/utils'

window.mountEditor = async (root, { text, onChange }) => {
  const crepe = new Crepe({ root, defaultValue: text })
  // Crepe's own listener is debounced, so the benchmark would measure its delay and not its work.
  const update = (view, before) => view.hasFocus() && view.state.doc !== before.doc && onChange(crepe.getMarkdown())
  crepe.editor.use($prose(() => new Plugin({ view: () => ({ update }) })))
  await crepe.create()
  return () => crepe.destroy()
}
