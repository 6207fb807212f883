// What a search means: each word or quoted phrase as a pattern, which forgives accents, plurals and short forms.

/**
 * Keeps the length of the text, so that a place in one is a place in the other.
 * @param {string} text
 */
export const fold = text =>
  text.replace(/[^ -~]/g, sign => sign === "’" ? "'" : sign.normalize("NFD")[0]).toLowerCase();

const mostTerms = 12;
const between = "[^\\p{L}\\p{N}]+";
const wordStart = "(?<![\\p{L}\\p{N}])", wordEnd = "(?![\\p{L}\\p{N}])";
const tooCommon = new Set("a au aux d de des du en et l la le les par pour qu que un une".split(" "));

/** Each line names one thing. */
const synonyms = [
  ["tcl", "tlc", "theoreme central limite", "theoreme limite central", "theoreme de la limite centrale"],
  ["chi2", "khi2", "chi 2", "khi 2", "chi deux", "khi deux", "khideux", "chi carre", "khi carre",
    "χ²", "χ2", "chisquared"],
  ["lgn", "lfgn", "loi des grands nombres", "loi forte des grands nombres"],
  ["ks", "kolmogorov smirnov"],
  ["mcmc", "monte carlo par chaines de markov"],
  ["mc", "monte carlo", "montecarlo"],
  ["mh", "metropolis hastings"],
  ["fdr", "cdf", "fonction de repartition"],
  ["ic", "intervalle de confiance"],
  ["eqm", "mse", "erreur quadratique moyenne"],
  ["emv", "mle", "maximum de vraisemblance"],
  ["va", "v a", "variable aleatoire"],
  ["iid", "i i d", "independantes et de meme loi", "independantes de meme loi"],
  ["qq", "qqplot", "qq plot", "quantile quantile"],
  ["p valeur", "p value", "pvalue"],
  ["λ", "lambda"], ["σ", "sigma"], ["μ", "mu"], ["θ", "theta"], ["π", "pi"], ["φ", "phi"], ["ρ", "rho"],
];

/** @param {string} text */
const wordsOf = text => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** @param {string} word Its singular or its plural. */
function inflected(word) {
  if (word.length <= 3) return `${word}s?`;
  return /[^e]a(l|ux)$/.test(word) ? word.replace(/a(l|ux)$/, "a(?:le?s?|ux)") : `${word.replace(/[sx]$/, "")}[sx]?`;
}

/** @param {string} text */
const phrase = text => wordsOf(text).map(inflected).join(between);

/** @param {string} pattern */
const whole = pattern => new RegExp(`${wordStart}(?:${pattern})${wordEnd}`, "gu");

const groups = synonyms.map(names => whole(names.map(phrase).join("|")));

/**
 * A section must match every pattern. A word that is not quoted may also be the start of a longer one.
 * @param {string} typed
 */
export function patternsOf(typed) {
  /** @type {RegExp[]} */
  const patterns = [];
  const query = fold(typed.normalize("NFC")).trim();
  let rest = query.replace(/["«“]([^"»”]*)["»”]/g, (_, quoted) => {
    const group = groups.find(names => quoted.trim().replace(names, "") === "");
    if (wordsOf(quoted).length > 0) patterns.push(group ?? whole(phrase(quoted)));
    return " ";
  });
  for (const names of groups) {
    if (rest.search(names) >= 0) patterns.push(names);
    rest = rest.replace(names, " ");
  }

  const words = wordsOf(rest), telling = words.filter(word => !tooCommon.has(word));
  for (const word of telling.length + patterns.length > 0 ? telling : words) {
    patterns.push(new RegExp(wordStart + inflected(word), "gu"));
  }

  // Signs alone, such as && or =>, are sought as they are.
  if (patterns.length === 0 && query) patterns.push(new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "g"));
  return patterns.slice(0, mostTerms);
}

/** @param {string} typed The words in the order in which they were typed, which the best sections have. */
export const inOrder = typed => whole(phrase(fold(typed.normalize("NFC"))) || "$^");
