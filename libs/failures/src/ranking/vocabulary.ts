// How much each common word suggests that its line tells of a failure.

export type Vocabulary = Record<string, number | undefined>;

const MAX_WORDS = 24;

/** Returns a line's different words, its first word marked as such, and its pairs of words. */
export function termsOf(text: string): string[] {
  const words = (
    text
      .slice(0, 200)
      .toLowerCase()
      .match(/(?<![\w/.-])[a-z]{2,16}(?![\w/-]|\.\w)/g) ?? []
  ).slice(0, MAX_WORDS);
  const pairs = words.map((word, at) => `${words[at - 1] ?? '^'} ${word}`);
  return [...new Set([...words, ...pairs])];
}

export function weightsOf(text: string, vocabulary: Vocabulary): number[] {
  return termsOf(text).flatMap((term) =>
    Object.hasOwn(vocabulary, term) ? (vocabulary[term] ?? []) : [],
  );
}
