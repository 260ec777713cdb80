/**
 * @file Tokens that every dialect spells alike.
 *
 * The diagnosis of syntax errors (`src/frontend/syntax`) relies on five names: a grammar calls its word
 * token `identifier`, its whole numbers `integer`, its texts `string`, a significant line end
 * `"\n"`, and a comment that lacks its closer `unclosed_comment`.
 */

const LETTERS = "A-Za-z_ªºÀ-ÖØ-öø-ɏ";
const COMBINING_ACCENTS = "\\u0300-\\u036f";

/** Spaces, for use in a character class. Slides and web pages leave the odd ones behind. */
export const BLANKS = " \\t\\r\\f\\v\\u00a0\\u2000-\\u200b\\u202f\\u3000\\ufeff";

export const blank = new RegExp(`[${BLANKS}]`);

/** It must match every spelling of every keyword, or keywords are found inside longer words. */
export const identifier = new RegExp(`[${LETTERS}][${COMBINING_ACCENTS}${LETTERS}0-9]*`);

export const integer = /[0-9]+/;

export const lineComment = /\/\/[^\n]*/;

/** Text on one line, without escapes. Between straight quotes, curly ones are ordinary text. */
export const quotedText = /"[^"\n]*"|[“”][^"“”\n]*["“”]/;

/** What a wrong line is overwritten with, so that the rest of the program still parses. */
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
 * Like {@link spellingsIn}, in any case.
 * @param {string} word
 */
export const spellings = (word) => spellingsIn(word, anyCase);

/** @param {string} word */
export const unaccented = (word) => word.normalize("NFD").replace(/\p{M}/gu, "");

/**
 * A keyword, given with its accents. Trees and queries know it by its name without them.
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
