// Scans Pascal's words and comments.
//
// Regular expressions cannot do this, since the program header affects both: `programa` turns on
// the Portuguese keywords, and a file list, as in `program p(output)`, selects ISO comments.

#include "../../common/scanner.h"
#include "tree_sitter/alloc.h"

// The token types, in the order of `externals` in grammar.js. Row `n` of `KEYWORDS` is the token
// `PROGRAM + n`.
typedef enum {
  IDENTIFIER,
  COMMENT,
  UNCLOSED_COMMENT,
  TRAILING_TEXT,
  FILE_LIST_OPENER,
  PROGRAM,
} Token;

typedef struct {
  Spelling english;
  Spelling portuguese;
  // ISO does not reserve this word, so it is an identifier wherever the keyword is not valid.
  bool is_contextual;
} Keyword;

// The keywords, in the order of `KEYWORDS` in grammar.js.
static const Keyword KEYWORDS[] = {
    {U"program", U"programa"},
    {U"and"},
    {U"array", U"quadro"},
    {U"begin", U"início"},
    {U"case", U"caso"},
    {U"const"},
    {U"div"},
    {U"do", U"fazer"},
    {U"downto"},
    {U"else", U"senão"},
    {U"end", U"fim"},
    {U"file", U"ficheiro"},
    {U"for", U"para"},
    {U"function", U"função"},
    {U"goto"},
    {U"if", U"se"},
    {U"in"},
    {U"label", U"etiqueta"},
    {U"mod"},
    {U"nil", U"nula"},
    {U"not"},
    {U"of", U"de"},
    {U"or"},
    {U"packed", U"compacto"},
    {NULL, U"compacto"},
    {U"procedure", U"procedimento"},
    {U"record", U"registo"},
    {U"repeat", U"repetir"},
    {U"set", U"conjunto"},
    {U"then", U"então"},
    {U"to", U"até"},
    {U"type", U"tipo"},
    {U"until", U"até"},
    {U"var"},
    {U"while", U"enquanto"},
    {U"with", U"com"},
    {U"forward", .is_contextual = true},
    {U"otherwise", .is_contextual = true},
    {U"shl", .is_contextual = true},
    {U"shr", .is_contextual = true},
    {U"string", .is_contextual = true},
    {U"uses", .is_contextual = true},
    {U"xor", .is_contextual = true},
    {U"unit", .is_contextual = true},
    {U"interface", .is_contextual = true},
    {U"implementation", .is_contextual = true},
    {U"initialization", .is_contextual = true},
    {U"finalization", .is_contextual = true},
};

typedef enum {
  // Free Pascal: comments nest, so `{ a { b } c }` is one comment.
  NESTED,
  // Turbo Pascal: `{` ends at the first `}`, and `(*` at the first `*)`.
  FLAT,
  // ISO: either `}` or `*)` ends any comment.
  MIXED,
} Comments;

typedef struct {
  bool is_portuguese;
  Comments comments;
} State;

// Words

static bool spells(const Word *word, Spelling spelling) {
  return spelling && starts_like(word, spelling) && is_spelt(word, spelling, ANY_CASE);
}

// Scans a word. A keyword is returned even where the parser cannot accept it, which reserves it.
static bool scan_word(TSLexer *lexer, State *state, const bool *valid) {
  Word word = read_word(lexer);
  if (valid[PROGRAM] && spells(&word, KEYWORDS[0].portuguese)) state->is_portuguese = true;

  unsigned token = IDENTIFIER;
  for (unsigned row = 0; row < sizeof KEYWORDS / sizeof *KEYWORDS; row++) {
    const Keyword *keyword = &KEYWORDS[row];
    bool is_twin = state->is_portuguese && spells(&word, keyword->portuguese);
    if (!is_twin && !spells(&word, keyword->english)) continue;
    // `até` and `compacto` have two rows each.
    if (valid[PROGRAM + row]) return found(lexer, PROGRAM + row);
    if (!keyword->is_contextual) token = PROGRAM + row;
  }
  return found(lexer, token);
}

// Comments

typedef enum { NO_MARK, OPEN_BRACE, CLOSE_BRACE, OPEN_STAR, CLOSE_STAR } Mark;

// Consumes at least one character, and returns the comment delimiter that was read, if any.
static Mark read_mark(TSLexer *lexer) {
  uint32_t first = next(lexer);
  advance(lexer);
  switch (first) {
    case '{': return OPEN_BRACE;
    case '}': return CLOSE_BRACE;
    case '*': return take(lexer, ')') ? CLOSE_STAR : NO_MARK;
    // Inside a comment, the star of `(*)` is part of the closing `*)`.
    case '(': return !take(lexer, '*') ? NO_MARK : take(lexer, ')') ? CLOSE_STAR : OPEN_STAR;
    default: return NO_MARK;
  }
}

static bool closes(Mark mark, Mark opener, Comments comments) {
  if (comments == MIXED) return mark == CLOSE_BRACE || mark == CLOSE_STAR;
  return mark == (opener == OPEN_BRACE ? CLOSE_BRACE : CLOSE_STAR);
}

static bool scan_rest_of_comment(TSLexer *lexer, State *state, Mark opener) {
  bool has_closer = false;
  for (unsigned depth = 1; !lexer->eof(lexer);) {
    Mark mark = read_mark(lexer);
    if (mark == opener && state->comments == NESTED) depth++;
    if (!closes(mark, opener, state->comments)) continue;
    if (--depth == 0 || !has_closer) lexer->mark_end(lexer);
    if (depth == 0) return found(lexer, COMMENT);
    has_closer = true;
  }
  // The nested comments never close, so the program was written for a compiler without nesting.
  state->comments = FLAT;
  return found(lexer, has_closer ? COMMENT : UNCLOSED_COMMENT);
}

static bool scan_rest_of_line(TSLexer *lexer) {
  pass_rest_of_line(lexer);
  return found(lexer, COMMENT);
}

// Scans whatever follows the final `end.`, which compilers ignore.
static bool scan_trailing_text(TSLexer *lexer) {
  if (lexer->eof(lexer)) return false;
  while (!lexer->eof(lexer)) advance(lexer);
  return found(lexer, TRAILING_TEXT);
}

// Tree-sitter's interface

bool tree_sitter_pascal_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  State *state = payload;
  // No rule accepts both tokens, but tree-sitter marks every token valid during error recovery.
  bool is_recovering = valid[TRAILING_TEXT] && valid[IDENTIFIER];

  while (is_at_space(lexer)) lexer->advance(lexer, true);
  if (valid[TRAILING_TEXT] && !is_recovering) return scan_trailing_text(lexer);
  if (is_letter(next(lexer))) return scan_word(lexer, state, valid);
  if (take(lexer, '{')) return scan_rest_of_comment(lexer, state, OPEN_BRACE);
  if (take(lexer, '/')) return take(lexer, '/') && scan_rest_of_line(lexer);
  if (!take(lexer, '(')) return false;
  if (take(lexer, '*')) return scan_rest_of_comment(lexer, state, OPEN_STAR);
  if (!valid[FILE_LIST_OPENER] || is_recovering) return false;
  state->comments = MIXED;
  return found(lexer, FILE_LIST_OPENER);
}

void *tree_sitter_pascal_external_scanner_create(void) { return ts_calloc(1, sizeof(State)); }

void tree_sitter_pascal_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_pascal_external_scanner_serialize(void *payload, char *buffer) {
  const State *state = payload;
  buffer[0] = (char)state->is_portuguese;
  buffer[1] = (char)state->comments;
  return 2;
}

void tree_sitter_pascal_external_scanner_deserialize(void *payload, const char *buffer,
                                                     unsigned length) {
  State *state = payload;
  *state = length > 0 ? (State){buffer[0], (Comments)buffer[1]} : (State){false, NESTED};
}
