; Where two patterns match one node, the later one wins.

; Names

(identifier) @variable

(parameter_list (variables (declarator name: (identifier) @variable.parameter)))

(record_type (variables (declarator name: (identifier) @property)))
(field_expression field: (identifier) @property)

(basic_type) @type.builtin

(subroutine name: (identifier) @function)
(subroutine closing_name: (identifier) @function)
(call_statement name: (identifier) @function)
(call_expression name: (identifier) @function)

; Literals

[(integer) (real)] @number
(string) @string
(boolean) @constant.builtin

; Keywords

[
  "algoritmo" "fim_algoritmo" "declare" "registro"
  "sub-rotina" "fim_sub_rotina" "retorne"
  "leia" "escreva" "inicio" "fim"
  "se" "entao" "senao"
  "para" "ate" "faca" "passo" "enquanto" "repita"
] @keyword

; Operators and punctuation

(unary_expression operator: _ @operator)
(binary_expression operator: _ @operator)
["<-" "←"] @operator

["(" ")" "[" "]"] @punctuation.bracket
["," "."] @punctuation.delimiter

(comment) @comment
