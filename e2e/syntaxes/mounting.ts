/** Mounts an editor with the syntaxes that a function makes. The function runs in the page, and is given the entry. */
export async function mountWith(editor, make, value = '', props = {}) {
  const source = `({ ...${JSON.stringify({ value, ...props })}, syntaxes: [(${make})(syntaxes)].flat() })`
  await editor.mount(new Function(`return ${source}`))
  if (!value) await editor.rich.click()
}

export const viewOf = (editor, name) => editor.rich.locator(`[data-view="${name}"]`)

/** Fills fields of the open form, by label, and closes it. */
export async function fillForm(editor, fields) {
  for (const [label, value] of Object.entries(fields)) await editor.page.getByLabel(label, { exact: true }).fill(value)
  await editor.press('Escape')
}
