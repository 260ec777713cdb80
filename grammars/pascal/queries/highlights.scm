; Where two patterns match one node, the later one wins.

; Names

(identifier) @variable

(program_heading name: (identifier) @module)
(unit_name (identifier) @module)

(constant_definition name: (identifier) @constant)
(enumerated_type name: (identifier) @constant)

(parameter_group name: (identifier) @variable.parameter)
(bound_specification (identifier) @variable.parameter)

(field_declaration name: (identifier) @property)
(variant_part tag: (identifier) @property)
(field_expression field: (identifier) @property)

(type_definition name: (identifier) @type)
(named_type (identifier) @type)
(pointer_type target: (identifier) @type)
"string" @type.builtin

(procedure_heading name: (identifier) @function)
(function_heading name: (identifier) @function)
(call_statement name: (identifier) @function)
(call_expression name: (identifier) @function)
(call_statement name: (field_expression field: (identifier) @function))
(call_expression name: (field_expression field: (identifier) @function))

; Literals

[(integer) (radix_integer) (real)] @number
(string) @string
(nil) @constant.builtin

(label_section label: _ @label)
(labeled_statement label: _ @label)
(goto_statement label: _ @label)

; Keywords

[
  "program" "uses" "label" "const" "type" "var" "procedure" "function" "forward"
  "unit" "interface" "implementation" "initialization" "finalization"
  "packed" "array" "record" "set" "file" "of"
  "begin" "end" "if" "then" "else" "case" "otherwise" "goto" "with"
  "while" "do" "repeat" "until" "for" "to" "downto"
] @keyword

; Operators and punctuation

(unary_expression operator: _ @operator)
(binary_expression operator: _ @operator)
(assignment operator: _ @operator)
[":=" "@" "=" "^" ".."] @operator

["(" ")" "[" "]"] @punctuation.bracket
["," ";" ":" "."] @punctuation.delimiter

[(comment) (trailing_text)] @comment
