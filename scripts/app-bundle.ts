import { join } from 'node:path'
import { libraryAddresses } from '../playground/server/libraries.ts'
import { projectRoot } from './entries.ts'

/** What `bundlePage` needs to bundle the playground's app. */
export const appBundle = { root: join(projectRoot, 'playground/app'), addresses: libraryAddresses }
