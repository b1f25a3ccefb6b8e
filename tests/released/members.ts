// Lists what a host's code can read from the package's types, at any depth: also from types that no entry exports, such
// as the argument of a callback.
import ts from 'typescript'

const PRIMITIVES = {
  string: ts.TypeFlags.StringLike,
  number: ts.TypeFlags.NumberLike,
  boolean: ts.TypeFlags.BooleanLike,
  null: ts.TypeFlags.Null,
  undefined: ts.TypeFlags.VoidLike,
  unknown: ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter,
}

const alternativesOf = (type) => (type.isUnion() ? type.types : [type])

const kindOf = (type) =>
  Object.keys(PRIMITIVES).find((name) => type.flags & PRIMITIVES[name]) ??
  (type.getCallSignatures().length ? 'function' : 'object')

/** What a value may be at run time, such as `string | undefined`. */
const kindsOf = (types) => [...new Set(types.flatMap(alternativesOf).map(kindOf))].sort().join(' | ')

const isOurs = (symbol) => symbol?.declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'))

/**
 * The steps that lead on from a value of one of `types`: `.name` to a property, `(0)` to a parameter, `()` to a result
 * and `<0>` to a type argument, as of an array or a promise. A property that only some alternatives have ends in `?`.
 */
function stepsFrom(types, checker) {
  const steps = new Map()
  const add = (step, type) => steps.set(step, [...new Set(steps.get(step)).add(type)])
  const objects = [...new Set(types.flatMap(alternativesOf))].filter((type) =>
    ['object', 'function'].includes(kindOf(type)),
  )
  for (const type of objects) {
    for (const signature of type.getCallSignatures().filter(({ declaration }) => isOurs(declaration?.symbol))) {
      signature.parameters.forEach((parameter, index) => {
        add(`(${index})`, checker.getTypeOfSymbol(parameter))
        if (parameter.valueDeclaration?.initializer) add(`(${index})`, checker.getUndefinedType())
      })
      add('()', signature.getReturnType())
    }
    for (const property of type.getProperties().filter(isOurs)) {
      const isCommon = objects.every((other) => other.getProperty(property.name))
      add(`.${property.name}${isCommon ? '' : '?'}`, checker.getTypeOfSymbol(property))
    }
    if (type.objectFlags & ts.ObjectFlags.Reference && !isOurs(type.symbol))
      checker.getTypeArguments(type).forEach((argument, index) => add(`<${index}>`, argument))
  }
  return steps
}

/** The type of each export of each entry. A value's name starts with `typeof`. */
export function exportedTypes(modules, program) {
  const checker = program.getTypeChecker()
  const types = new Map()
  for (const { name: entry, source } of modules) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      if (symbol.flags & ts.SymbolFlags.Type)
        types.set(`${entry} ${exported.name}`, checker.getDeclaredTypeOfSymbol(symbol))
      if (symbol.flags & ts.SymbolFlags.Value)
        types.set(`${entry} typeof ${exported.name}`, checker.getTypeOfSymbol(symbol))
    }
  }
  return types
}

/**
 * Compares the types with a release's. In `released`, each value has its `kinds` and its further steps, or is the path
 * under which the same type is listed. Returns the paths that have gone, or whose value may now be of other kinds.
 */
export function changedMembers(released, types, checker) {
  const changed = []
  const compared = new Map()
  function compare(path, listed, found) {
    if (!found) return changed.push(`${path} has gone`)
    const { kinds, ...steps } = typeof listed === 'string' ? at(listed) : listed
    const key = typeof listed === 'string' ? listed : path
    const id = found.map((type) => type.id).join()
    if (compared.get(key)?.includes(id)) return
    compared.set(key, [...(compared.get(key) ?? []), id])
    if (kinds !== 'unknown' && kindsOf(found) !== kinds) changed.push(`${path} was ${kinds}, and is ${kindsOf(found)}`)
    const next = stepsFrom(found, checker)
    for (const [step, inner] of Object.entries(steps))
      compare(`${path}\t${step}`, inner, next.get(step) ?? next.get(step.replace(/\?$/, '')))
  }
  const at = (path) => path.split('\t').reduce((listed, step) => listed[step], released)
  for (const [name, listed] of Object.entries(released)) compare(name, listed, types.has(name) && [types.get(name)])
  return changed.map((line) => line.replaceAll('\t', ''))
}
