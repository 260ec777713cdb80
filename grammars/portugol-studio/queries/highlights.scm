; Where two patterns match one node, the later one wins.

; Names

(identifier) @variable

(parameter name: (identifier) @variable.parameter)
(declaration qualifier: _ (declarator name: (identifier) @constant))

(include (identifier) @module)
(library_member library: (identifier) @module)
(library_member member: (identifier) @constant.builtin)

[(type) (void_type)] @type.builtin

(function_definition name: (identifier) @function)
(call_expression name: (identifier) @function)
(call_expression name: (library_member member: (identifier) @function.builtin))
(call_expression
  name: (identifier) @function.builtin
  (#any-of? @function.builtin "escreva" "leia" "limpa" "sorteia"))

; Literals

[(integer) (real)] @number
[(string) (character)] @string
(boolean) @constant.builtin

; Keywords

[
  "programa" "inclua" "biblioteca" "const" "funcao" "retorne"
  "se" "senao" "escolha" "caso" "contrario"
  "enquanto" "faca" "para" "pare"
] @keyword

; Operators and punctuation

(unary_expression operator: _ @operator)
(binary_expression operator: _ @operator)
["=" "+=" "-=" "*=" "/=" "++" "--" "&" "-->"] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," "." ";" ":"] @punctuation.delimiter

(comment) @comment
