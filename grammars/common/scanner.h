// Helpers shared by the external scanners: character classes and word scanning.
//
// Nothing here uses the C library's character functions, which the WebAssembly build lacks.
//
// A scanner that finds an unclosed comment or string must still return all that it read, as a token
// that no rule accepts. If it returned nothing, tree-sitter would skip one character and scan the
// same text again from the next opening delimiter, in quadratic time.

#ifndef LOUSA_SCANNER_H_
#define LOUSA_SCANNER_H_

#include "tree_sitter/parser.h"

// Character classes, which match those of tokens.js

static inline bool is_between(uint32_t c, uint32_t first, uint32_t last) {
  return first <= c && c <= last;
}

static inline bool is_blank(uint32_t c) {
  return c == ' ' || c == '\t' || is_between(c, '\v', '\r') || c == 0xa0 ||
         is_between(c, 0x2000, 0x200b) || c == 0x202f || c == 0x3000 || c == 0xfeff;
}

static inline bool is_letter(uint32_t c) {
  return is_between(c, 'a', 'z') || is_between(c, 'A', 'Z') || c == '_' || c == U'ª' ||
         c == U'º' || (is_between(c, U'À', U'ɏ') && c != U'×' && c != U'÷');
}

static inline bool is_combining_accent(uint32_t c) { return is_between(c, 0x300, 0x36f); }

static inline bool is_in_word(uint32_t c) {
  return is_letter(c) || is_between(c, '0', '9') || is_combining_accent(c);
}

static inline uint32_t lower_case(uint32_t c) {
  return is_between(c, 'A', 'Z') || is_between(c, U'À', U'Ü') ? c + ('a' - 'A') : c;
}

// Removes the accent from a lower-case letter. Handles only the accents that occur in keywords.
static inline uint32_t without_accent(uint32_t c) {
  switch (c) {
    case U'á':
    case U'ã': return 'a';
    case U'ç': return 'c';
    case U'é': return 'e';
    case U'í': return 'i';
    case U'ó': return 'o';
    default: return c;
  }
}

// Words

typedef const uint32_t *Spelling;

typedef enum { ANY_CASE, THIS_CASE } LetterCase;

// Longer than any keyword, so that truncating a word to this length cannot make it a keyword.
enum { WORD_CAPACITY = 16 };

typedef struct {
  uint32_t letters[WORD_CAPACITY];
  unsigned length;
} Word;

// Whether `word` matches `spelling`, with each accent composed, decomposed or left out.
static inline bool is_spelt(const Word *word, Spelling spelling, LetterCase letter_case) {
  unsigned at = 0;
  for (; *spelling && at < word->length; spelling++) {
    uint32_t letter = word->letters[at++];
    if (letter_case == ANY_CASE) letter = lower_case(letter);
    if (letter == *spelling) continue;
    if (letter != without_accent(*spelling)) return false;
    if (at < word->length && is_combining_accent(word->letters[at])) at++;
  }
  return !*spelling && at == word->length;
}

// Compares first letters, ignoring case, to rule out most keywords quickly. No keyword starts with
// an accented letter.
static inline bool starts_like(const Word *word, Spelling spelling) {
  return ((word->letters[0] ^ *spelling) & ~(uint32_t)('a' - 'A')) == 0;
}

// Reading

static inline uint32_t next(const TSLexer *lexer) { return (uint32_t)lexer->lookahead; }

static inline void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static inline bool take(TSLexer *lexer, uint32_t c) {
  if (next(lexer) != c) return false;
  advance(lexer);
  return true;
}

static inline bool is_at_space(const TSLexer *lexer) {
  return is_blank(next(lexer)) || next(lexer) == '\n';
}

// Skips white space, and returns true if no line end was crossed.
static inline bool pass_spaces(TSLexer *lexer) {
  bool is_same_line = true;
  for (; is_at_space(lexer); advance(lexer)) is_same_line &= next(lexer) != '\n';
  return is_same_line;
}

static inline void pass_rest_of_line(TSLexer *lexer) {
  while (!lexer->eof(lexer) && next(lexer) != '\n') advance(lexer);
}

// Reads the next word, which is empty if the next character cannot be part of one.
static inline Word read_word(TSLexer *lexer) {
  Word word = {.length = 0};
  for (; is_in_word(next(lexer)); advance(lexer)) {
    if (word.length < WORD_CAPACITY) word.letters[word.length++] = next(lexer);
  }
  return word;
}

static inline bool found(TSLexer *lexer, unsigned token) {
  lexer->result_symbol = (TSSymbol)token;
  return true;
}

#endif
