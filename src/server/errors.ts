/** A failure that the user can mend. It is printed as its message alone. */
export class CommandError extends Error {}

/** The code of a failed system call, such as "ENOENT". */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}
