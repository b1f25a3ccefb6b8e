const SYSTEM_ERRORS: Record<string, string> = {
  EACCES: 'Permission was denied.',
  EPERM: 'Permission was denied, or another program holds the file.',
  EBUSY: 'Another program holds the file.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk quota is used up.',
  ENOENT: 'The folder is gone, or a symbolic link leads nowhere.',
  ELOOP: 'A symbolic link leads back to itself.',
  ENOTDIR: 'Part of the path is a file, not a folder.',
  ENAMETOOLONG: 'The name is too long.',
}

/** Why a file could not be read or written, as a sentence for the writer. */
export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException
  return SYSTEM_ERRORS[code] ?? message
}
