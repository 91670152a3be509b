/** Gives what is shown in place of a secret, which it gets as that was written. */
export type Mask = (hidden: string) => string;
