import { type PageFile, Refusal } from '../protocol.ts'
import { Git } from './git.ts'
import { LiveProject } from './live-project.ts'
import { PageFolder } from './page-folder.ts'
import { ProblemChecker } from './problem-checker.ts'
import { ProjectEdits } from './project-edits.ts'
import { ReviewFiles } from './review-files.ts'

/** The pages as shared documents see them. A document keeps its first name, so it has to follow its file. */
class FollowedPages extends PageFolder {
  private readonly edits: ProjectEdits

  constructor(folder: string, edits: ProjectEdits) {
    super(folder)
    this.edits = edits
  }

  override read(path: string): PageFile {
    return super.read(this.edits.movedTo(path) ?? path)
  }

  override write(path: string, page: PageFile): PageFile {
    const now = this.edits.movedTo(path) ?? path
    if (this.edits.isDeleted(now)) throw new Refusal('missing', 'The page was deleted. Restore it from Deleted pages.')
    return super.write(now, page)
  }
}

/** The parts of the server that work on one folder. */
export class Workspace {
  readonly pages: PageFolder
  readonly followedPages: PageFolder
  readonly live: LiveProject
  readonly checker: ProblemChecker
  readonly reviews: ReviewFiles
  readonly edits: ProjectEdits
  readonly git: Git
  readonly flags: { isShared?: true; isSamples?: true }

  constructor(folder: string, flags: Workspace['flags']) {
    this.pages = new PageFolder(folder)
    const { root } = this.pages
    this.flags = flags
    this.live = new LiveProject(root, flags)
    this.checker = new ProblemChecker(this.live)
    this.reviews = new ReviewFiles(root)
    this.edits = new ProjectEdits(this.live, this.reviews)
    this.followedPages = new FollowedPages(root, this.edits)
    this.git = new Git(root)
  }

  close(): void {
    this.live.close()
    this.checker.close()
  }
}
