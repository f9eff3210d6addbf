/** The type of an option that takes several words. */
export type OneOrMore<Word> = Word | readonly Word[];
