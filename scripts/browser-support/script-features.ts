// TypeScript lowers newer syntax to its `target`. This finds what it cannot lower: browser APIs and regular
// expressions.
import { relative } from 'node:path'
import ts from 'typescript'
import { browsersWithout, entryOf, namesIn, type Use } from './compat-data.ts'

const ROOTS = ['api', 'javascript.builtins', 'javascript.builtins.Intl']

/** The types that MDN knows by another name. */
function mdnName(type: string): string {
  if (/^(Ui|I|Float|Big)\w*\d+(Clamped)?Array$/.test(type)) return 'TypedArray'
  return type === 'IteratorObject' ? 'Iterator' : type.replace(/^Readonly|Constructor$/, '')
}

/** The names of a type and of all that it extends. MDN lists a mixin's members under each type that has it. */
function typeNames(type: ts.Type, checker: ts.TypeChecker): string[] {
  if (type.isUnionOrIntersection()) return type.types.flatMap((part) => typeNames(part, checker))
  const symbol = checker.getApparentType(type).getSymbol()
  if (!symbol) return []
  const bases = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? []
  return [symbol.name, ...bases.flatMap((base) => typeNames(base, checker))]
}

/** The names of members that are too new on at least one type. Only these are looked up with the slow type checker. */
function newerNames(): Set<string> {
  const members = (path: string) => namesIn(path).map((name) => `${path}.${name}`)
  const features = ROOTS.flatMap(members).flatMap((type) => [type, ...members(type)])
  const newer = features.filter((feature) => browsersWithout(feature).length)
  return new Set(newer.map((feature) => feature.replace(/^.*\.|_static$/g, '')))
}

function featureOfName(name: ts.Identifier, program: ts.Program): string | undefined {
  const checker = program.getTypeChecker()
  const { parent, text } = name
  let owner: ts.Type | undefined
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) {
    owner = checker.getNonNullableType(checker.getTypeAtLocation(parent.expression))
  } else if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name) {
    owner = checker.getTypeAtLocation(parent.parent)
  }
  const symbol = owner ? checker.getApparentType(owner).getProperty(text) : checker.getSymbolAtLocation(name)
  const declaration = symbol?.declarations?.find((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()))
  if (!declaration) return

  // A static member of the DOM is declared in the type of a variable, as in `declare var URL: { canParse(): … }`.
  const holder = declaration.parent.parent
  if (owner && holder && ts.isVariableDeclaration(holder)) return `api.${holder.name.getText()}.${text}_static`
  const types = owner ? typeNames(owner, checker).map(mdnName) : ['Window']
  const members = types.flatMap((type) => [`${type}.${text}`, `${type}.${text}_static`])
  const paths = types.includes('Window') ? [...members, text] : members
  return paths.flatMap((path) => ROOTS.map((root) => `${root}.${path}`)).find(entryOf)
}

function featureOfPattern(literal: string): string | undefined {
  if (/\/[a-z]*v[a-z]*$/.test(literal)) return 'javascript.builtins.RegExp.unicodeSets'
  if (/(?<!\\)\(\?[ims-]+:/.test(literal)) return 'javascript.regular_expressions.modifier'
}

/** Whether a method is called only where it exists, as in `element.showPopover?.()`. */
const isOptionalCall = ({ parent }: ts.Node): boolean =>
  ts.isCallExpression(parent.parent) && parent.parent.expression === parent && !!parent.parent.questionDotToken

/** Where a program's own files use a global, a member or a pattern that one of the oldest browsers lacks. */
export function newerScriptFeatures(program: ts.Program): Use[] {
  const names = newerNames()
  const uses: Use[] = []
  const visit = (node: ts.Node) => {
    if (ts.isPartOfTypeNode(node)) return
    const feature = ts.isRegularExpressionLiteral(node)
      ? featureOfPattern(node.text)
      : ts.isIdentifier(node) && names.has(node.text) && !isOptionalCall(node) && featureOfName(node, program)
    if (feature && browsersWithout(feature).length) {
      uses.push({ feature, place: relative('.', node.getSourceFile().fileName) })
    }
    ts.forEachChild(node, visit)
  }
  // Making the checker gives each node its `parent`.
  program.getTypeChecker()
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file)
  return uses
}
