import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { type Comparison, type Difference, Refusal, type Revision } from '../protocol.ts'

const MAX_BYTES = 64e6
const STATUSES: Record<string, Difference['status']> = { A: 'added', D: 'deleted', R: 'moved' }

const lines = (output: Buffer | undefined) =>
  String(output ?? '')
    .split('\n')
    .filter(Boolean)
const fields = (output: Buffer) => String(output).split('\0').slice(0, -1)

/** The git repository that a folder lies in, if any. It is only read, and paths are from the folder. */
export class Git {
  private readonly folder: string

  constructor(folder: string) {
    this.folder = folder
  }

  /** The name that the user commits under. */
  async author(): Promise<string | undefined> {
    return lines(await this.ask('config', 'user.name'))[0]
  }

  /** Revisions to offer: the latest branches and tags, then the latest commits to the folder. Empty without git. */
  async revisions(): Promise<Revision[]> {
    const [refs, commits] = await Promise.all([
      this.ask('for-each-ref', '--sort=-creatordate', '--count=30', '--format=%(refname:short) %(subject)'),
      this.ask('log', '--no-show-signature', '--max-count=20', '--format=%h %s', '--', '.'),
    ])
    return [...lines(refs), ...lines(commits)].map((line) => {
      const [name, ...subject] = line.split(' ')
      return { name, subject: subject.join(' ') }
    })
  }

  /** The files that differ between a revision and the disk. As in `git diff`, `main...` is where HEAD left `main`. */
  async compare(revision: string): Promise<Comparison> {
    const commit = await this.commitOf(revision)
    const [changed, untracked] = await Promise.all([
      this.run('diff', '--name-status', '-z', '--find-renames', '--relative', commit, '--'),
      this.run('ls-files', '--others', '--exclude-standard', '-z'),
    ])
    const differences = new Map<string, Difference>()
    for (const rest = fields(changed).values(); ;) {
      const letter = rest.next().value?.[0]
      if (!letter) break
      const from = letter === 'R' ? rest.next().value : undefined
      const path = rest.next().value!
      differences.set(path, { path, status: STATUSES[letter] ?? 'changed', from })
    }
    // A file that the revision has and the index lacks is listed both as deleted and as untracked.
    for (const path of fields(untracked)) {
      differences.set(path, { path, status: differences.has(path) ? 'changed' : 'added' })
    }
    return { commit, differences: [...differences.values()] }
  }

  /** A file as a checkout of a commit would write it, or undefined if the commit has no such file. */
  async fileAt(commit: string, path: string): Promise<Buffer | undefined> {
    const object = `${await this.commitOf(commit)}:./${path}`
    return (await this.ask('cat-file', '-e', object)) && this.run('cat-file', '--filters', object)
  }

  private async commitOf(revision: string): Promise<string> {
    await this.run('rev-parse', '--git-dir')
    const name = revision.replace(/\.\.\.$/, '')
    const isName = /^[^-\0][^\0]*$/.test(name)
    const [commit] = lines(isName ? await this.ask('rev-parse', '--verify', '--quiet', `${name}^{commit}`) : undefined)
    if (!/^[\da-f]+$/.test(commit ?? '')) throw new Refusal('missing', `Git has no branch, tag or commit “${name}”.`)
    if (name === revision) return commit
    const [fork] = lines(await this.ask('merge-base', commit, 'HEAD'))
    if (!fork) throw new Refusal('missing', `This branch has no commit in common with “${name}”.`)
    return fork
  }

  /** Runs a command whose failure is an answer. */
  private ask(...words: string[]): Promise<Buffer | undefined> {
    return this.run(...words).catch(() => undefined)
  }

  private async run(...words: string[]): Promise<Buffer> {
    try {
      const options = { cwd: this.folder, encoding: 'buffer', maxBuffer: MAX_BYTES } as const
      return (await promisify(execFile)('git', ['--no-optional-locks', ...words], options)).stdout
    } catch (error) {
      const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: Buffer }
      if (code === 'ENOENT') throw new Refusal('missing', 'Git is not installed.')
      throw new Refusal('failed', `Git says: ${lines(stderr)[0] ?? message}`)
    }
  }
}
