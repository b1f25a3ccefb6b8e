// What a plain script tag gets. The syntaxes come with it, since they have to use the same copy of ProseMirror.
export * from '../element/index.ts'
export * from '../syntaxes/index.ts'
