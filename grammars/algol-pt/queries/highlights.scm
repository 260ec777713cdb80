; Where two patterns match one node, the later one wins.

; Names

(identifier) @variable

(parameter_list name: (identifier) @variable.parameter)
(value_part name: (identifier) @variable.parameter)
(specification name: (identifier) @variable.parameter)

(procedure_declaration name: (identifier) @function)
(call_statement name: (identifier) @function)
(call_expression name: (identifier) @function)
(transfer_function) @function

; Literals

[(integer) (real)] @number
[(string) (nested_string)] @string
(boolean) @constant.builtin

; Labels, which are names or numbers

(program label: _ @label)
(labeled_statement label: _ @label)
(goto_statement target: [(identifier) (integer)] @label)
(switch_declaration target: [(identifier) (integer)] @label)

; Keywords

[
  "comeco" "fim" "se" "entao" "senao" "para" "passo" "ate" "enquanto" "fazer" "ir a"
  "tabela" "proprio" "comutador" "procedimento" "valor" "etiqueta"

  "begin" "end" "if" "then" "else" "for" "step" "until" "while" "do" "goto"
  "array" "own" "switch" "procedure" "value" "label"
] @keyword

[(integer_type) (real_type) (boolean_type) (string_type)] @type.builtin

; Operators and punctuation

(unary_expression operator: _ @operator)
(binary_expression operator: _ @operator)
":=" @operator

["(" ")" "[" "]"] @punctuation.bracket
["," ";" ":" (long_delimiter)] @punctuation.delimiter

; Text that has no effect

[(comment) (end_comment)] @comment
