// Scans Portugol Studio's comments.
//
// A regular expression cannot return an unclosed comment as a token that no rule accepts.

#include "../../common/scanner.h"

// The token types, in the order of `externals` in grammar.js.
typedef enum { COMMENT, UNCLOSED_COMMENT } Token;

static bool scan_rest_of_block_comment(TSLexer *lexer) {
  while (!lexer->eof(lexer)) {
    if (!take(lexer, '*')) {
      advance(lexer);
    } else if (take(lexer, '/')) {
      return found(lexer, COMMENT);
    }
  }
  return found(lexer, UNCLOSED_COMMENT);
}

// Tree-sitter's interface

bool tree_sitter_portugol_studio_external_scanner_scan(void *state, TSLexer *lexer,
                                                       const bool *valid) {
  while (is_at_space(lexer)) lexer->advance(lexer, true);
  if (!take(lexer, '/')) return false;
  if (take(lexer, '*')) return scan_rest_of_block_comment(lexer);
  if (!take(lexer, '/')) return false;
  pass_rest_of_line(lexer);
  return found(lexer, COMMENT);
}

void *tree_sitter_portugol_studio_external_scanner_create(void) { return NULL; }

void tree_sitter_portugol_studio_external_scanner_destroy(void *state) {}

unsigned tree_sitter_portugol_studio_external_scanner_serialize(void *state, char *buffer) {
  return 0;
}

void tree_sitter_portugol_studio_external_scanner_deserialize(void *state, const char *buffer,
                                                              unsigned length) {}
