/** The three sets that the paper's text names: the densest, one that crosses it, one inside it. */
export const figure1Sets = {
  densest: [4, 5, 6, 7, 8, 9],
  crossing: [0, 1, 2, 3, 4],
  nested: [4, 5, 6, 7, 8],
} as const;
