; Where two patterns match one node, the later one wins.

; Names

(identifier) @variable

(constant name: (identifier) @constant)

(parameters name: (identifier) @variable.parameter)

(record_type (variables name: (identifier) @property))
(field_expression field: (identifier) @property)

(type_definition name: (identifier) @type)
(named_type (identifier) @type)

(procedure name: (identifier) @function)
(function name: (identifier) @function)
(call_statement name: (identifier) @function)
(call_expression name: (identifier) @function)

; Literals

[(integer) (real)] @number
[(string) (unclosed_string)] @string
[(boolean) (switch)] @constant.builtin

; Keywords

[
  "algoritmo" "inicio" "fimalgoritmo"
  "var" "variavel" "const" "tipo" "vetor" "registro" "fimregistro"
  "procedimento" "fimprocedimento" "funcao" "fimfuncao" "retorne"
  "se" "entao" "senao" "fimse"
  "escolha" "caso" "outrocaso" "fimescolha"
  "para" "de" "ate" "passo" "faca" "fimpara"
  "enquanto" "fimenquanto" "repita" "fimrepita" "interrompa"
  "aleatorio" "arquivo" "cronometro" "debug" "dos" "eco" "tempo" "timer"
] @keyword

; A keyword that is not reserved may serve as a name.
(identifier _ @variable)

; Operators and punctuation

(unary_expression operator: _ @operator)
(binary_expression operator: _ @operator)
["<-" ":=" "=" ".."] @operator

["(" ")" "[" "]"] @punctuation.bracket
["," ";" ":" "."] @punctuation.delimiter

; Text that has no effect

[(comment) (foreign_comment) (ignored_text) (trailing_text)] @comment
