// HTML in the shapes that other programs put on the clipboard.

const run = (text, style = 'font-weight:400') =>
  `<span style="font-family:Arial,sans-serif;${style};white-space:pre-wrap">${text}</span>`
const googleDocs = (html) => `<meta charset="utf-8"><b style="font-weight:normal" id="docs-internal-guid-1">${html}</b>`
export const GOOGLE_SENTENCE = googleDocs(
  `<p dir="ltr">${run('Only ')}${run('this', 'font-weight:700')}${run(' is bold')}</p>`,
)
export const GOOGLE_PAGE = googleDocs(
  `<h2>${run('Steps', 'font-weight:700')}</h2><br>` +
    `<ul><li aria-level="1"><p role="presentation">${run('Pack')}</p></li>` +
    `<ul><li aria-level="2"><p role="presentation">${run('Run ')}${run('make', "font-family:'Courier New',monospace")}</p></li></ul></ul><br>` +
    `<p><a href="https://example.com/a">${run('More', 'text-decoration:underline')}</a></p><br class="Apple-interchange-newline">`,
)

export const wordItem = (marker, text, level = 1) =>
  `<p class=MsoListParagraph style='text-indent:-.25in;mso-list:l0 level${level} lfo1'><![if !supportLists]>` +
  `<span style='font-family:Symbol'><span style='mso-list:Ignore'>${marker}<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp; </span></span></span>` +
  `<![endif]>${text}<o:p></o:p></p>\n`
export const word = (...paragraphs) =>
  `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style>p.MsoNormal{margin:0}</style></head><body><!--StartFragment-->${paragraphs.join('')}<!--EndFragment--></body></html>`

export const SHEET =
  '<google-sheets-html-origin><table><colgroup><col width="100"><col width="100"></colgroup><tbody>' +
  '<tr><td style="font-weight:bold">Plan</td><td style="font-weight:bold">Cost</td></tr>' +
  '<tr><td><p>Free</p><p>for ever</p></td><td style="text-align:right">0</td></tr></tbody></table></google-sheets-html-origin>'

export const codeEditor = (...lines) =>
  `<div style="color:#333;font-family:Consolas,'Courier New',monospace;white-space:pre">${lines.map((line) => `<div><span style="color:#00f">${line}</span></div>`).join('')}</div>`
