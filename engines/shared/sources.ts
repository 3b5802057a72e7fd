/** The papers that more than one engine comes from. */
export const SINGH = 'Singh, "A Comparison of Single Keyword Pattern Matching Algorithms"';
export const FARO_LECROQ = 'Faro and Lecroq, "Efficient Pattern Matching on Binary Strings"';
export const CHEN_YE_TANG =
  'Chen, Ye and Tang, "A Multipattern Matching Algorithm Using Sampling and Bit Index"';
