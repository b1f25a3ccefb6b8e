/** A mistake in how the command was called. Its message is printed, and the exit code is 2. */
export class Misuse extends Error {}
