// HTML from other programs, and the Markdown that pasting it on an empty page gives.

const mono = (text) => `<span style="font-family:'Courier New',monospace;white-space:pre-wrap">${text}</span>`
const item = (marker, text, level = 1, list = 'l0') =>
  `<p class=MsoListParagraphCxSpMiddle style='margin-left:${level / 2}in;mso-list:${list} level${level} lfo1'><span style='mso-list:Ignore'>${marker}</span>${text}</p>\n`
const noteLink = (to, name, text) =>
  `<a style='mso-footnote-id:x' href="#${to}" name="${name}"><span class=MsoFootnoteReference>${text}</span></a>`
const katex = (tex, shown) =>
  `<span class="katex"><span class="katex-mathml"><math><semantics><mrow><mi>${shown}</mi></mrow><annotation encoding="application/x-tex">${tex}</annotation></semantics></math></span><span class="katex-html" aria-hidden="true"><span>${shown}</span></span></span>`

export const CASES = {
  'what was shown is kept': [
    ['<p>Press <button type="button">Save draft</button> to keep it.</p>', 'Press Save draft to keep it.'],
    ['<p><button>Yes</button><button>No</button></p>', 'Yes No'],
    [
      '<p>Pick <select><option>Red<option selected>Blue</select>, then <input type="submit" value="Send"></p>',
      'Pick Blue, then Send',
    ],
    ['<p>Key <input type="password" value="secret"><input type="hidden" value="x">here</p>', 'Key here'],
    ['<p><svg><title>Icon</title><text>New</text></svg> plan</p>', 'New plan'],
    ['<details open><summary>Why</summary>Because</details>', 'Why\n\nBecause'],
    ['<p style="visibility:hidden">a <b style="visibility:visible">b</b></p>', '**b**'],
    ['<div style="font-size:0"> <p style="font:14px Arial">a</p></div>', 'a'],
    [
      `<meta name=ProgId content=Excel.Sheet><table><tr><td>Quarterly rep<span style='display:none'>ort</span></td></tr></table>`,
      'Quarterly report',
    ],
  ],
  'what was hidden is not': [
    ['<p>a<span style="DISPLAY: none !important;display:inline"> b</span><span hidden> c</span></p>', 'a'],
    [
      '<style>.x{display:none} p .y{display:inline} @media print{p{display:none}}</style><p>a <i class=x>b</i><span class="x y">c</span></p>',
      'a c',
    ],
    [
      '<p>a<span class="sr-only">b</span><span style="position:absolute;clip:rect(0px, 0px, 0px, 0px)">c</span></p>',
      'a',
    ],
    ['<div style="max-height:0;overflow:hidden">Preview</div><p>a<img src="t.gif" width="1" height="1"></p>', 'a'],
    ['<details><summary>Why</summary>Because</details>', 'Why'],
    ["<p class=MsoNormal>a<span style='mso-hide:all'> b</span></p>", 'a'],
    [
      `<p class=MsoNormal>Refunds take <a style='mso-comment-reference:RV_1'>five days</a><span class=MsoCommentReference><![if !supportAnnotations]><a class=msocomanchor href="#_msocom_1" name="_msoanchor_1">[RV1]</a><![endif]><span style='mso-special-character:comment'>&nbsp;</span></span>.</p>
<div style='mso-element:comment-list'><![if !supportAnnotations]><hr class=msocomoff><![endif]><div style='mso-element:comment'><p class=MsoCommentText><span class=MsoCommentReference><![if !supportAnnotations]><a href="#_msoanchor_1" class=msocomoff>[RV1]</a><![endif]></span>Is this still true?</p></div></div>`,
      'Refunds take five days.',
    ],
    [
      '<p>a<sup><a href="#cmnt1" id="cmnt_ref1">[a]</a></sup></p><div><p><a href="#cmnt_ref1" id="cmnt1">[a]</a>Why?</p></div>',
      'a',
    ],
  ],
  'lines stay lines': [
    [
      '<div><span style="display:block">Deploy is done</span><span style="display:block">Logs look fine</span></div>',
      'Deploy is done\n\nLogs look fine',
    ],
    ['<span>a</span><span style="display:block;height:8px"></span><span>b</span>', 'a\n\nb'],
    ['<div style="display:flex;flex-direction:column"><b>a</b><span>b</span></div>', '**a**\n\nb'],
    ['<div style="display:flex"><span>a</span><span>b</span></div>', 'a b'],
    ['<div>a <div style="display:inline">b</div> c</div>', 'a b c'],
    ['<div>a <a href="/x">b<div>c</div>d</a> e</div>', 'a [b](/x)\n\n[c](/x)\n\n[d](/x) e'],
    [
      '<pre><code><span style="display:block">a</span><span style="display:block">  b</span></code></pre>',
      '```\na\n  b\n```',
    ],
    ['<p style="white-space-collapse:preserve">a\nb</p>', 'a<br />b'],
    ['<p><font>a <br></font>b</p>', 'a<br />b'],
    ['<pre><table><tr><td>a</td><td>b</td></tr></table></pre>', '```\na\tb\n```'],
    ['<p><code style="display:block">a\nb</code></p>', '`a b`'],
  ],
  'a formula comes once': [
    [`<p>The load is ${katex('k+7', 'k+7')} at most.</p>`, 'The load is k+7 at most.'],
    [`<p>a</p><span class="katex-display">${katex('x^2', 'x2')}</span>`, 'a\n\nx^2'],
    [
      '<p>a <span class="mwe-math-element"><span style="display:none"><math alttext="n!"><mi>n</mi></math></span><img src="n.svg" alt="n!"></span></p>',
      'a n!',
    ],
    [
      '<p>a <span class="MathJax_Preview"></span><span class="MathJax">y2</span><script type="math/tex">y^2</script></p>',
      'a y^2',
    ],
    ['<p>a <math><mi>x</mi> <mo>=</mo> <mn>1</mn></math></p>', 'a x=1'],
  ],
  'prose is not Markdown': [
    [
      '<p>1. FC Köln pays 2*3*4 euros for __init__ lessons.</p>',
      '1\\. FC Köln pays 2\\*3\\*4 euros for \\_\\_init\\_\\_ lessons.',
    ],
    ['<span># of seats</span>', '\\# of seats'],
    ['<p># a</p><p>- b</p>', '\\# a\n\n\\- b'],
    ['<div>- 5 degrees</div><div>- 9 degrees</div>', '\\- 5 degrees\n\n\\- 9 degrees'],
  ],
  'lists keep their numbers and nesting': [
    [
      '<ol><li>Unpack</li><li>Plug in</li></ol><ol><li>Log in</li><li>Pair</li></ol>',
      '1. Unpack\n2. Plug in\n\n1) Log in\n2) Pair',
    ],
    ['<ol><li>a</li></ol><ol start="2"><li>b</li></ol>', '1. a\n2. b'],
    ['<ol><li>a</li><li value="7">b</li><li>c</li></ol>', '1. a\n\n7) b\n8) c'],
    [item('1.', 'a') + item('2.', 'b') + item('1.', 'c', 1, 'l1'), '1. a\n2. b\n\n1) c'],
    [
      '<ul><li>Tools</li><li style="list-style:none"><ul><li>saw</li><li>drill</li></ul></li><li>Paint</li></ul>',
      '- Tools\n  - saw\n  - drill\n- Paint',
    ],
    ['<ol><li>a</li><li> <div><ol><li>b</li></ol></div> </li><li>c</li></ol>', '1. a\n   1. b\n2. c'],
    ['<ul><li><ul><li>a</li></ul></li></ul>', '- a'],
    [
      `${item('1.', 'Make a key')}<p class=MsoListParagraphCxSpMiddle>Keep it secret.</p>${item('2.', 'Send it')}`,
      '1. Make a key\n\n   Keep it secret.\n2. Send it',
    ],
    [
      `${item('1.', 'a')}${item('a.', 'b', 2)}<p class=MsoListParagraph style='margin-left:72.0pt'>c</p><p class=MsoNormal style='margin-left:36.0pt'>d</p><p class=MsoNormal>e</p>`,
      '1. a\n   1. b\n\n      c\n\n   d\n\ne',
    ],
    ['<ol><li>a</li></ol><p style="margin-left:36pt">b</p><ol start="2"><li>c</li></ol>', '1. a\n\n   b\n2. c'],
    [
      '<div><div class="ListContainerWrapper"><ol start="1"><li data-aria-level="1"><p>a</p></li></ol></div></div><div><div class="ListContainerWrapper"><ol start="2"><li data-aria-level="1"><p>b</p></li></ol></div></div>',
      '1. a\n2. b',
    ],
  ],
  'boxes make tasks': [
    ['<ul><li>[x] Draft</li><li>[ ] Review</li></ul>', '- [x] Draft\n- [ ] Review'],
    ['<ul><li><p><span>☑</span> <b>a</b></p><ul><li>☐ b</li></ul></li></ul>', '- [x] **a**\n  - [ ] b'],
    ['<ul><li><code>[x] a</code></li></ul>', '- `[x] a`'],
  ],
  'a font of fixed width is code': [
    [
      `<p>Try this:</p><p>${mono('if (ok) {')}</p><p>${mono('  send()')}</p><p>${mono('}')}</p>`,
      'Try this:\n\n```\nif (ok) {\n  send()\n}\n```',
    ],
    [`<p>${mono('a')}</p><br><p>${mono('\tb')}</p><br><p>c</p>`, '```\na\n\n\tb\n```\n\nc'],
    [
      '<style>p.p1 {font: 12.0px Menlo}</style><p class="p1">a\nb</p>\n<p class="p1"><span class="Apple-converted-space">&nbsp; </span>c</p>',
      '```\na b\n  c\n```',
    ],
    [`<p>Run ${['npm', ' ', 'run', ' ', 'build'].map(mono).join('')} now.</p>`, 'Run `npm run build` now.'],
    [`<p>Run${mono(' a ')}${mono('b ')}or <font face="Consolas">c</font></p>`, 'Run `a b` or `c`'],
    ['<p style="font-family:Monotype Corsiva">a</p><p style=\'mso-bidi-font-family:"Courier New"\'>b</p>', 'a\n\nb'],
    ['<h2 style="font-family:monospace">a</h2><p style="font-family:monospace">b<br>c</p>', '## a\n\nb<br />c'],
    ['<style>td{font-family:Meiryo,monospace;mso-font-charset:128}</style><table><tr><td>a</td></tr></table>', 'a'],
    [
      `<p>${mono('curl ')}<a href="https://example.com/">${mono('https://example.com')}</a></p><p>${mono('exit')}</p>`,
      '```\ncurl https://example.com\nexit\n```',
    ],
  ],
  'code leaves its frame': [
    [
      '<p>Install it:</p><pre><div class="header"><span>bash</span><button>Copy</button></div><div><code class="language-bash">npm i parcel-kit</code></div></pre>',
      'Install it:\n\n```bash\nnpm i parcel-kit\n```',
    ],
    ['<div><div><span>Python</span><button>Copy code</button></div><pre>a</pre></div>', '```python\na\n```'],
    [
      '<div class="codeBlock"><div class="title">app.js</div><pre data-language="js">a</pre></div>',
      '```js app.js\na\n```',
    ],
    [
      '<pre><code><span class="line-number">1</span>a\n<span style="user-select:none">2 </span>b</code></pre>',
      '```\na\nb\n```',
    ],
    [
      '<div class="highlight-ruby"><table><tr><td class="linenos"><pre>1\n2</pre></td><td><pre>a\nb</pre></td></tr></table></div>',
      '```ruby\na\nb\n```',
    ],
    [
      '<table><tr><td class="blob-num"></td><td>a</td></tr><tr><td class="blob-num"></td><td>  b</td></tr></table>',
      '```\na\n  b\n```',
    ],
    ['<pre class="line-numbers"><code class="line-numbers">42</code></pre>', '```\n42\n```'],
    ['<div><div>Run this</div><pre>$ <code>ls</code>\nout</pre></div>', 'Run this\n\n```\n$ ls\nout\n```'],
    ['<pre><div>JSON</div><code class="language-json">1</code></pre>', '```json\n1\n```'],
    ['<pre><div>a</div><code>b</code></pre>', '```\na\nb\n```'],
  ],
  'an emoji is text': [
    ['<p>Shipped <img class="emoji" alt="🎉" src="https://example.com/emoji/1f389.png"> today</p>', 'Shipped 🎉 today'],
    [
      '<p><img alt="👩🏽‍💻" src="a.png"><img alt="🇳🇴" src="b.png"><img data-stringify-emoji alt=":tada:" src="c.png"></p>',
      '👩🏽‍💻🇳🇴🎉',
    ],
    ['<p><img alt="1" src="a.png"> <img alt="🎉 Launch" src="b.png"></p>', '![1](a.png) ![🎉 Launch](b.png)'],
  ],
  'notes are footnotes': [
    [
      `<p class=MsoNormal>Rates vary${noteLink('_ftn1', '_ftnref1', '[1]')}.</p>
<div style='mso-element:footnote-list'><hr><div style='mso-element:footnote' id=ftn1><p class=MsoFootnoteText>${noteLink('_ftnref1', '_ftn1', '[1]')} By region.</p></div></div>`,
      'Rates vary[^1].\n\n[^1]: By region.',
    ],
    [
      `<p>a${noteLink('_ftn1', '_ftnref1', '[1]')} b${noteLink('_edn1', '_ednref1', '[i]')}</p><div><br><hr><div id=ftn1><p>${noteLink('_ftnref1', '_ftn1', '[1]')} c</p><p>d</p></div></div><div><br><hr><div id=edn1><p>${noteLink('_ednref1', '_edn1', '[i]')} e</p></div></div>`,
      'a[^1] b[^2]\n\n[^1]: c\n\n    d\n\n[^2]: e',
    ],
    [
      '<p>a<sup id="fnref:1"><a href="https://example.com/p#fn:1">1</a></sup></p><div class="footnotes"><hr><ol><li id="fn:1"><p>b <a href="https://example.com/p#fnref:1">↩</a></p></li></ol></div>',
      'a[^1]\n\n[^1]: b',
    ],
    [`<p>a${noteLink('_ftn1', '_ftnref1', '[1]')}</p>`, 'a[1]'],
    ['<p>See <a href="#step-2">2</a></p><p id="step-2">b</p>', 'See [2](#step-2)\n\nb'],
  ],
  'a player leaves its address': [
    [
      '<p>Watch the tour:</p><iframe src="https://example.com/embed/tour" title="Tour"></iframe><p>Then sign up.</p>',
      'Watch the tour:\n\n[Tour](https://example.com/embed/tour)\n\nThen sign up.',
    ],
    [
      '<p>a</p><video controls><source src="https://example.com/a.mp4">No video</video>',
      'a\n\nhttps://example.com/a.mp4',
    ],
    ['<p>a<iframe src="javascript:b()"></iframe><iframe src="https://example.com" width="0"></iframe></p>', 'a'],
    [
      '<div style="height:0;padding-bottom:56%;overflow:hidden"><iframe src="//example.com/v"></iframe></div>',
      'https://example.com/v',
    ],
  ],
}
