/** Types text through an input method: two letters are composed, and then replaced by the text. */
export async function compose(page, text) {
  const session = await page.context().newCDPSession(page)
  await session.send('Input.imeSetComposition', { text: 'n', selectionStart: 1, selectionEnd: 1 })
  await session.send('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 })
  await session.send('Input.insertText', { text })
}
