// Scans ALGOL's words: keywords, identifiers, comments and long parameter delimiters.
//
// Regular expressions cannot do this: the program's first keyword decides which words are keywords,
// and an identifier may contain spaces, ending only at the next keyword.

#include "../../common/scanner.h"
#include "tree_sitter/alloc.h"

// The token types, in the order of `externals` in grammar.js.
typedef enum {
  IDENTIFIER,
  COMMENT,
  UNCLOSED_COMMENT,
  END_COMMENT,
  LONG_DELIMITER,
  NESTED_STRING,
  UNCLOSED_STRING,
  NOT,
  AND,
  OR,
  DIV,
  // Each keyword has two tokens from here on: the Portuguese one, then the English one.
  FIRST_KEYWORD,
} Token;

// The indices of the rows of `KEYWORDS` that need special handling.
typedef enum { NO_KEYWORD = -1, BEGIN, END, ELSE = 4, WHILE = 8, GOTO = 10, BOOLEAN = 13 } Keyword;

// Portuguese and English spellings, in the order of `KEYWORDS` in grammar.js. `ir a` is two words,
// so `scan_name` recognises it.
static const Spelling KEYWORDS[][2] = {
    [BEGIN] = {U"começo", U"begin"},
    [END] = {U"fim", U"end"},
    {U"se", U"if"},
    {U"então", U"then"},
    [ELSE] = {U"senão", U"else"},
    {U"para", U"for"},
    {U"passo", U"step"},
    {U"até", U"until"},
    [WHILE] = {U"enquanto", U"while"},
    {U"fazer", U"do"},
    [GOTO] = {U"ir a", U"goto"},
    {U"inteiro", U"integer"},
    {U"real", U"real"},
    [BOOLEAN] = {U"booleano", U"boolean"},
    {U"cadeia", U"string"},
    {U"tabela", U"array"},
    {U"próprio", U"own"},
    {U"comutador", U"switch"},
    {U"procedimento", U"procedure"},
    {U"valor", U"value"},
    {U"etiqueta", U"label"},
    {U"verdadeiro", U"true"},
    {U"falso", U"false"},
};

// The scanner's whole state, which the first `começo` or `begin` sets.
typedef enum {
  UNDECIDED,
  PORTUGUESE,
  // After `begin` in lower case, `End` and `STEP` are names, as in GNU MARST.
  LOWER_CASE_ENGLISH,
  ANY_CASE_ENGLISH,
} KeywordSet;

// Words

static bool is_english(KeywordSet set) { return set >= LOWER_CASE_ENGLISH; }

static bool spells(KeywordSet set, const Word *word, Spelling spelling) {
  return starts_like(word, spelling) &&
         is_spelt(word, spelling, set == LOWER_CASE_ENGLISH ? THIS_CASE : ANY_CASE);
}

static Keyword keyword_of(KeywordSet set, const Word *word) {
  for (unsigned row = 0; row < sizeof KEYWORDS / sizeof *KEYWORDS; row++) {
    if (spells(set, word, KEYWORDS[row][is_english(set)])) return (Keyword)row;
  }
  return set == LOWER_CASE_ENGLISH && spells(set, word, U"Boolean") ? BOOLEAN : NO_KEYWORD;
}

// The operator token that `word` spells, or `IDENTIFIER` if it is not an operator.
static Token operator_of(KeywordSet set, const Word *word) {
  if (spells(set, word, U"div")) return DIV;
  if (is_english(set)) return IDENTIFIER;
  if (spells(set, word, U"não")) return NOT;
  if (spells(set, word, U"e")) return AND;
  return spells(set, word, U"ou") ? OR : IDENTIFIER;
}

static bool opens_comment(KeywordSet set, const Word *word) {
  return (set != PORTUGUESE && spells(set, word, U"comment")) ||
         (!is_english(set) && spells(set, word, U"comentário"));
}

static bool are_go_to(KeywordSet set, const Word *first, const Word *second) {
  return spells(set, first, is_english(set) ? U"go" : U"ir") &&
         spells(set, second, is_english(set) ? U"to" : U"a");
}

static KeywordSet set_opened_by(const Word *word) {
  if (keyword_of(PORTUGUESE, word) == BEGIN) return PORTUGUESE;
  if (keyword_of(LOWER_CASE_ENGLISH, word) == BEGIN) return LOWER_CASE_ENGLISH;
  return keyword_of(ANY_CASE_ENGLISH, word) == BEGIN ? ANY_CASE_ENGLISH : UNDECIDED;
}

static bool found_keyword(TSLexer *lexer, KeywordSet set, Keyword keyword) {
  return found(lexer, FIRST_KEYWORD + 2 * (unsigned)keyword + is_english(set));
}

// Tokens

// Scans a one-line string whose quotes may nest: ‘a text ‘that nests’’.
static bool scan_nested_string(TSLexer *lexer) {
  unsigned depth = 0;
  do {
    if (lexer->eof(lexer) || next(lexer) == '\n') return found(lexer, UNCLOSED_STRING);
    if (next(lexer) == U'‘' || next(lexer) == '`') depth++;
    if (next(lexer) == U'’' || next(lexer) == '\'') depth--;
    advance(lexer);
  } while (depth > 0);
  return found(lexer, NESTED_STRING);
}

static bool scan_rest_of_comment(TSLexer *lexer) {
  while (!lexer->eof(lexer) && next(lexer) != ';') advance(lexer);
  bool is_closed = take(lexer, ';');
  lexer->mark_end(lexer);
  return found(lexer, is_closed ? COMMENT : UNCLOSED_COMMENT);
}

// Scans the comment after `fim`, which runs to the next `;`, `fim` or `senão`. If one of those two
// keywords comes first, returns the keyword instead.
static bool scan_end_comment(TSLexer *lexer, KeywordSet set) {
  bool is_empty = true;
  for (; !lexer->eof(lexer) && next(lexer) != ';'; pass_spaces(lexer)) {
    Word word = read_word(lexer);
    Keyword keyword = keyword_of(set, &word);
    if (keyword == END || keyword == ELSE) {
      return is_empty ? found_keyword(lexer, set, keyword) : found(lexer, END_COMMENT);
    }
    if (word.length == 0) advance(lexer);
    lexer->mark_end(lexer);
    is_empty = false;
  }
  return !is_empty && found(lexer, END_COMMENT);
}

// Whether the words from `first` on are a long parameter delimiter ending in `: (`, as in
// `) valor inicial: (`. Only then is the token extended past `first`.
static bool leads_to_parameter(TSLexer *lexer, KeywordSet set, const Word *first) {
  // After `)`, `div` or `senão` continues an array's lower bound, as in `[f(x) div n : (m)]`.
  if (operator_of(set, first) == DIV || keyword_of(set, first) == ELSE) return false;
  for (pass_spaces(lexer); is_letter(next(lexer)); pass_spaces(lexer)) {
    Word word = read_word(lexer);
    if (keyword_of(set, &word) == ELSE) return false;
  }
  if (next(lexer) != ':') return false;
  advance(lexer);
  pass_spaces(lexer);
  if (next(lexer) != '(') return false;
  advance(lexer);
  lexer->mark_end(lexer);
  return true;
}

// Scans an identifier, which may be several words. It stops at the end of the line, or a forgotten
// `;` would join two identifiers.
static bool scan_name(TSLexer *lexer, KeywordSet set, const Word *first) {
  for (bool is_second = true;; is_second = false) {
    bool is_same_line = pass_spaces(lexer);
    Word word = read_word(lexer);
    if (is_second && are_go_to(set, first, &word)) {
      lexer->mark_end(lexer);
      return found_keyword(lexer, set, GOTO);
    }
    bool is_plain = keyword_of(set, &word) == NO_KEYWORD && operator_of(set, &word) == IDENTIFIER &&
                    !opens_comment(set, &word);
    if (!is_same_line || word.length == 0 || !is_plain) return found(lexer, IDENTIFIER);
    lexer->mark_end(lexer);
  }
}

static void take_optional_que(TSLexer *lexer) {
  pass_spaces(lexer);
  Word word = read_word(lexer);
  if (spells(PORTUGUESE, &word, U"que")) lexer->mark_end(lexer);
}

// Scans a word. A keyword is returned even where the parser cannot accept it, which reserves it.
static bool scan_word(TSLexer *lexer, KeywordSet *set, const bool *valid, bool may_delimit) {
  Word word = read_word(lexer);
  lexer->mark_end(lexer);
  if (*set == UNDECIDED) *set = set_opened_by(&word);
  if (opens_comment(*set, &word)) return scan_rest_of_comment(lexer);

  Keyword keyword = keyword_of(*set, &word);
  if (keyword == WHILE && *set == PORTUGUESE) take_optional_que(lexer);
  if (may_delimit && leads_to_parameter(lexer, *set, &word)) return found(lexer, LONG_DELIMITER);
  if (keyword != NO_KEYWORD) return found_keyword(lexer, *set, keyword);

  // `e`, `ou` and `div` are operators only after an operand. Elsewhere they are identifiers.
  Token operator = operator_of(*set, &word);
  if (operator == NOT || (operator != IDENTIFIER && valid[operator])) return found(lexer, operator);
  // Looking for a delimiter consumed the following words, but an identifier is an error here
  // anyway.
  return may_delimit ? found(lexer, IDENTIFIER) : scan_name(lexer, *set, &word);
}

// Tree-sitter's interface

bool tree_sitter_algol_pt_external_scanner_scan(void *state, TSLexer *lexer, const bool *valid) {
  KeywordSet *set = state;
  // No rule accepts both tokens, but tree-sitter marks every token valid during error recovery.
  bool is_recovering = valid[END_COMMENT] && valid[IDENTIFIER];

  while (is_at_space(lexer)) lexer->advance(lexer, true);
  if (valid[END_COMMENT] && !is_recovering) return scan_end_comment(lexer, *set);
  if (next(lexer) == U'‘' || next(lexer) == '`') return scan_nested_string(lexer);
  return is_letter(next(lexer)) &&
         scan_word(lexer, set, valid, valid[LONG_DELIMITER] && !is_recovering);
}

void *tree_sitter_algol_pt_external_scanner_create(void) { return ts_calloc(1, sizeof(KeywordSet)); }

void tree_sitter_algol_pt_external_scanner_destroy(void *state) { ts_free(state); }

unsigned tree_sitter_algol_pt_external_scanner_serialize(void *state, char *buffer) {
  const KeywordSet *set = state;
  buffer[0] = (char)*set;
  return 1;
}

void tree_sitter_algol_pt_external_scanner_deserialize(void *state, const char *buffer,
                                                       unsigned length) {
  KeywordSet *set = state;
  *set = length > 0 ? (KeywordSet)buffer[0] : UNDECIDED;
}
