// What the monkey can do. An action is `{ name, run(page) }`, and may say what is expected of it:
// `removes` if it may take words that are not selected, `leavesCaret` if nothing may be selected afterwards.

const TEXTS = [
  'word',
  'two words ',
  ' ',
  'é',
  '. ',
  '**bold** ',
  '`code`',
  '*',
  '_',
  '<',
  '{',
  '|',
  '[a](/b)',
  '\\',
  '&',
]
const MARKERS = ['# ', '- ', '1. ', '> ', '[ ] ', '---', '``` ', '/', ' /ta', '/ca', ':smi', '{na', '<<']
const MOVES = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End']
const SELECTIONS = [...MOVES.map((key) => `Shift+${key}`), 'Shift+ArrowDown', 'Shift+ArrowUp', 'Mod+a']
const EDITS = ['Enter', 'Enter', 'Backspace', 'Backspace', 'Delete', 'Delete', 'Tab', 'Shift+Tab', 'Shift+Enter']
const SHORTCUTS =
  'b i e k d c x v v / . Enter Backspace Delete Alt+0 Alt+2 Alt+c Shift+7 Shift+8 Shift+9 Shift+b Shift+ArrowUp Shift+ArrowDown'
    .split(' ')
    .map((key) => `Mod+${key}`)

/** Buttons that lead off the page, or out of the rich text. */
const LEFT_ALONE = /^(Open|Load|Play|Show (the )?embed|Find|Outline)/
/** Buttons that remove what they name, whatever is selected. */
const REMOVING = /^(Undo|Redo|Delete|Remove)/
/** The items that format the selection, and keep it. */
const FORMATS = /^(Bold|Italic|Strike|Inline code|Link|Underline|Keyboard|Superscript|Subscript|Clear)/

const press = (key) => ({
  name: `press ${key}`,
  run: (page) => page.keyboard.press(key.replace('Mod', 'ControlOrMeta')),
})
const type = (text) => ({ name: `type ${JSON.stringify(text)}`, run: (page) => page.keyboard.type(text) })
const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2]

function click(place) {
  return {
    name: `click ${JSON.stringify(place.name)}`,
    removes: REMOVING.test(place.name),
    run: (page) => page.mouse.click(...middleOf(place)),
  }
}

function drag(name, from, to) {
  return {
    name: `drag ${name} from ${from.map(Math.round)} to ${to.map(Math.round)}`,
    async run({ mouse }) {
      await mouse.move(...from)
      await mouse.down()
      await mouse.move(...to, { steps: 3 })
      await mouse.up()
    },
  }
}

/** Picks the next action, among those that the page offers as `look` saw it. */
export function nextAction(seen, random) {
  const any = (list) => list[Math.floor(random() * list.length)]
  const clickAny = (places) => {
    const place = any(places.filter(({ name }) => !LEFT_ALONE.test(name)))
    return place ? click(place) : press('Escape')
  }
  // Text seldom fills its block, so points near the start are the likelier.
  const pointIn = ({ x, y, width, height }) => [
    x + 1 + random() ** 2 * (width - 2),
    y + (0.1 + 0.8 * random()) * height,
  ]

  function chooseItem() {
    const item = any(seen.items)
    // The block menu and the grips show what they will delete, as a selection.
    const isShown =
      /^Delete(?! table)/.test(item.name) && (seen.selection.type !== 'text' || !/row|column/.test(item.name))
    return { ...click(item), ...(isShown && { removes: false }), leavesCaret: !FORMATS.test(item.name) }
  }

  function pointAtText(how) {
    const place = any(seen.text)
    const point = pointIn(place)
    const ways = {
      hover: ({ mouse }) => mouse.move(...point),
      click: ({ mouse }) => mouse.click(...point),
      'double-click': ({ mouse }) => mouse.dblclick(...point),
      'triple-click': ({ mouse }) => mouse.click(...point, { clickCount: 3 }),
      async 'shift-click'({ mouse, keyboard }) {
        await keyboard.down('Shift')
        await mouse.click(...point)
        await keyboard.up('Shift')
      },
    }
    return { name: `${how} ${JSON.stringify(place.name)} at ${point.map(Math.round)}`, run: ways[how] }
  }

  function scroll() {
    const share = random()
    return {
      name: `scroll to ${Math.round(share * 100)}%`,
      run: (page) => page.evaluate((to) => scrollTo(0, to * (document.body.scrollHeight - innerHeight)), share),
    }
  }

  // Each choice is its weight and a way to make the action.
  function choices() {
    const escape = [1, () => press('Escape')]
    if (seen.items.length) return [escape, [12, chooseItem]]
    if (seen.options.length)
      return [escape, [5, () => clickAny(seen.options)], [2, () => press(any(['Enter', 'ArrowDown']))]]
    if (seen.fields.length || seen.isInField) {
      return [escape, [2, () => type(any(TEXTS))], [2, () => press('Enter')], [2, () => clickAny(seen.fields)]]
    }
    if (!seen.text.length)
      return [
        [1, scroll],
        [1, () => type(any(TEXTS))],
      ]
    if (!seen.hasFocus) return [[1, () => pointAtText('click')]]
    const grip = seen.handle.at(-1)
    return [
      [8, () => type(any(TEXTS))],
      [4, () => type(any(MARKERS))],
      [4, () => press(any(MOVES))],
      [6, () => press(any(SELECTIONS))],
      [12, () => press(any(EDITS))],
      [10, () => press(any(SHORTCUTS))],
      [1, () => press('Alt+Enter')],
      [1, () => ({ ...press(any(['Mod+z', 'Mod+Shift+z'])), removes: true })],
      [
        14,
        () =>
          pointAtText(any(['click', 'click', 'hover', 'shift-click', 'shift-click', 'double-click', 'triple-click'])),
      ],
      [2, scroll],
      [5, () => clickAny(seen.tools)],
      [seen.controls.length && 5, () => clickAny(seen.controls)],
      [grip ? 10 : 0, () => clickAny([grip, grip, ...seen.handle])],
      [grip ? 6 : 0, () => drag('the handle', middleOf(grip), pointIn(any(seen.text)))],
    ]
  }

  return any(choices().flatMap(([weight, make]) => Array(weight).fill(make)))()
}
