const repeated = (part: string, head = ''): ((length: number) => string) => {
  return (length) => head + part.repeat(Math.ceil(length / part.length))
}

const OPENERS = ['<A>', '<A b={', '{', '{/*', '<<', '[block:code]{', '[', '![[', '*a _b ', '$', ':::a', '> ', '- ']
const LINES = ['<A>', '<div>', '{', ':::a', 'a', '> a', '- a', '[a]: b']

/** Texts that a parser is apt to be slow on, each made to about a given length. */
export const HARD_INPUTS: Record<string, (length: number) => string> = {
  ...Object.fromEntries(OPENERS.map((opener) => [`\`${opener}\``, repeated(opener)])),
  ...Object.fromEntries(LINES.map((line) => [`lines of \`${line}\``, repeated(`${line}\n`)])),
  'one line of words': repeated('word '),
  'one table': repeated('| a | b |\n', '| a | b |\n| - | - |\n'),
  'one nested list': repeated('  - a\n', '- a\n'),
  'tables that claim a billion rows': repeated(
    '[block:parameters]\n{"data":{"h-0":"a"},"cols":1,"rows":1000000000}\n[/block]\n\n',
  ),
}
