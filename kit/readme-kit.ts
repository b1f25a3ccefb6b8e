import { withStockView } from '../extensions/stock-views.ts'
import { htmlCleaner } from './clipboard/foreign-html.ts'
import { createKit } from './create-kit.ts'
import { provideData } from './language.ts'

export type { ReadmeKitOptions } from './create-kit.ts'

/** Everything that a TipTap editor needs to edit Markdown: the schema, keys, history, clipboard, opening and saving. */
export const ReadmeKit = createKit({ cleaner: { get: () => htmlCleaner }, adapt: withStockView, prepare: provideData })
