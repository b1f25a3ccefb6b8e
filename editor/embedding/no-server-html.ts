/** A browser keeps the HTML that the server sent, so it does not load the code that renders it. */
export const serverHtml = undefined
