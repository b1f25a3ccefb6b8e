import { toHtml } from '../../html/index.ts'

/** Renders a reader's page on a server. A bundle for a browser gets no-server-html.ts in its place: see `imports` in package.json. */
export const serverHtml: typeof toHtml | undefined = toHtml
