/**
 * @file Tokens that every dialect spells alike.
 *
 * Syntax error diagnosis (`src/frontend/syntax`) relies on five token names: `identifier` for
 * words, `integer` for whole numbers, `string` for string literals, `"\n"` for a significant line
 * end, and `unclosed_comment` for a comment that is never closed.
 */

const LETTERS = "A-Za-z_ªºÀ-ÖØ-öø-ɏ";
const COMBINING_ACCENTS = "\\u0300-\\u036f";

/**
 * White space, for use in a character class. The unusual ones get pasted from slides and web pages.
 */
export const BLANKS = " \\t\\r\\f\\v\\u00a0\\u2000-\\u200b\\u202f\\u3000\\ufeff";

export const blank = new RegExp(`[${BLANKS}]`);

/**
 * An identifier. Must also match every spelling of every keyword, or tree-sitter would find
 * keywords inside longer words.
 */
export const identifier = new RegExp(`[${LETTERS}][${COMBINING_ACCENTS}${LETTERS}0-9]*`);

export const integer = /[0-9]+/;

export const lineComment = /\/\/[^\n]*/;

/**
 * A one-line string without escapes. Between straight quotes, curly ones are ordinary characters.
 */
export const quotedText = /"[^"\n]*"|[“”][^"“”\n]*["“”]/;

/** The character that overwrites a line with a syntax error, so that the rest still parses. */
export const MASK = "\\u001a";

export const masked = new RegExp(`[${MASK}]+`);

/** Everything up to the end of the file. */
export const restOfFile = new RegExp(`[^\\n${BLANKS}](.|\\n|\\u0000)*`);

/** @param {string} letter */
const anyCase = (letter) => `[${letter}${letter.toUpperCase()}]`;

/**
 * Matches `word` with each accent composed, decomposed or left out.
 * A `reserved` set needs this bare pattern; rules use {@link keyword}.
 * @param {string} word
 * @param {(letter: string) => string} cases The pattern for one letter.
 */
export function spellingsIn(word, cases) {
  const letters = [...word].map((letter) => {
    const [base, accent] = letter.normalize("NFD");
    return accent ? `(${cases(letter)}|${cases(base)}${accent}?)` : cases(letter);
  });
  return new RegExp(letters.join(""));
}

/**
 * Like {@link spellingsIn}, but case-insensitive.
 * @param {string} word
 */
export const spellings = (word) => spellingsIn(word, anyCase);

/** @param {string} word */
export const unaccented = (word) => word.normalize("NFD").replace(/\p{M}/gu, "");

/**
 * A keyword, passed with its accents. Trees and queries see it without them: `então` is `entao`.
 * @param {string} word
 */
export function keyword(word) {
  return alias(spellings(word), unaccented(word));
}

/**
 * Any one of several keywords.
 * @param {string[]} words
 */
export function keywords(...words) {
  return choice(...words.map(keyword));
}
