import { join } from 'node:path'
import ts from 'typescript'
import { projectRoot } from './entries.ts'

const { config } = ts.readConfigFile(join(projectRoot, 'tsconfig.json'), ts.sys.readFile)

/** The options in tsconfig.json, for a program that does not use the incremental build cache. */
export const compilerOptions: ts.CompilerOptions = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, projectRoot, {}, join(projectRoot, 'tsconfig.json')).options,
  incremental: false,
  tsBuildInfoFile: undefined,
}
