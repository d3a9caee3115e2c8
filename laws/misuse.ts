/** An error in how the checker was called. It ends the check, where any other error breaks a law. */
export class Misuse extends TypeError {}
