use crate::base::diagnostics::wording::problems;

problems! {
    /// Errors in Pascal's declaration sections, and uses of unsupported Pascal extensions.
    pub enum Section {
        E180 NoBounds =>
            "faltam os limites do `array`, como em `[1..10]`",
            "the bounds of the array are missing, as in `[1..10]`",
            help "um `array` dinâmico ou aberto não é aceito aqui",
            "dynamic arrays and open parameters are not supported here";
        E183 Address =>
            "o endereço de uma variável não está disponível aqui",
            "the address of a variable is not supported here",
            help "crie a variável com `new`, ou passe-a como parâmetro `var`",
            "make the variable with `new`, or pass it as a `var` parameter";
        E260 Repeated { item: String } =>
            "`{item}` já apareceu nesta lista",
            "`{item}` is already in this list";
        E261 UndeclaredLabel { label: String } =>
            "a etiqueta `{label}` não foi declarada neste bloco",
            "the label `{label}` was not declared in this block",
            help "escreva `label {label};` antes das outras declarações dele",
            "write `label {label};` before its other declarations";

        W160 AbsentUnit { name: String } =>
            "a unidade `{name}` não está disponível aqui, e os nomes dela ficam desconhecidos",
            "the unit `{name}` is not supported here, so its names are unknown";
    }
}
