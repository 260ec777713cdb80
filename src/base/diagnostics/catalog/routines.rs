use crate::base::diagnostics::wording::problems;

problems! {
    /// Run-time errors of Pascal's library routines.
    pub enum RoutineFault {
        E483 FillCount { bytes: i64, element_bytes: i64, total_bytes: i64 } =>
            "não é possível preencher {bytes} bytes: a variável tem {total_bytes}, em elementos de {element_bytes}",
            "{bytes} bytes cannot be filled: the variable has {total_bytes}, in elements of {element_bytes}",
            help "para preencher a variável inteira, escreva `fillchar(v, sizeof(v), 0)`",
            "to fill the whole variable, write `fillchar(v, sizeof(v), 0)`";
        E484 FillValue { byte: i64 } =>
            "uma variável deste tipo só pode ser preenchida com 0, mas o valor é {byte}",
            "a variable of this type can be filled only with 0, but the value is {byte}",
            help "para guardar outro valor, use atribuições",
            "to store another value, use assignments";
        E485 FormatValue { specifier: String } =>
            "a lista não tem um valor do tipo que `{specifier}` pede",
            "the list has no value of the type that `{specifier}` needs",
            help "`%d` pede um inteiro, `%f` um real e `%s` um texto, na ordem da lista",
            "`%d` needs an integer, `%f` a real and `%s` a text, in the order of the list";
        E486 FormatSpecifier { specifier: String } =>
            "`{specifier}` não é um formato válido",
            "`{specifier}` is not a valid format",
            help "para escrever o sinal `%`, use `%%`",
            "to write the sign `%`, use `%%`";
        E487 NoSuchMoment { moment: String } =>
            "{moment} não é uma data ou hora válida",
            "{moment} is not a valid date or time",
            help "uma data é dada na ordem ano, mês, dia",
            "a date is given in the order year, month, day";
    }
}
