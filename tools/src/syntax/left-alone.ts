/** Thrown where a call cannot be rewritten faithfully. Its message is the reason. */
export class LeftAlone extends Error {}
