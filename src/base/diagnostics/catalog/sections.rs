use crate::base::diagnostics::wording::{phrases, problems};

problems! {
    /// Errors in Pascal's declaration sections, and uses of unsupported Pascal extensions.
    pub enum Section {
        E180 NoBounds =>
            "faltam os limites do `array`, como em `[1..10]`",
            "the bounds of the array are missing, as in `[1..10]`",
            help "um arquivo só guarda valores de tamanho fixo",
            "a file holds only values of a fixed size";
        E183 Address =>
            "este endereço não está disponível aqui",
            "this address is not supported here",
            help "`@` vale para variáveis, mas não para parâmetros `var` simples, letras de um texto ou sub-rotinas",
            "`@` takes a variable, but not a simple `var` parameter, a letter of a text or a routine";
        E260 Repeated { item: String } =>
            "`{item}` já apareceu nesta lista",
            "`{item}` is already in this list";
        E261 UndeclaredLabel { label: String } =>
            "a etiqueta `{label}` não foi declarada neste bloco",
            "the label `{label}` was not declared in this block",
            help "escreva `label {label};` antes das outras declarações dele",
            "write `label {label};` before its other declarations";
        E340 Unsupported { feature: Feature } =>
            "o Lousa não tem {feature}",
            "Lousa does not support {feature}",
            help "este programa precisa de um compilador como o Free Pascal",
            "this program needs a compiler such as Free Pascal";
        E341 NotFromNew =>
            "este ponteiro veio de `@`, e só o que `new` criou pode ser liberado",
            "this pointer came from `@`, and only what `new` made can be disposed of";

        W160 AbsentUnit { name: String } =>
            "a unidade `{name}` não está disponível aqui, e os nomes dela ficam desconhecidos",
            "the unit `{name}` is not supported here, so its names are unknown";
    }
}

phrases! {
    /// A feature of Free Pascal that Lousa leaves out.
    #[derive(Copy)]
    pub enum Feature {
        Classes => "classes nem interfaces", "classes or interfaces";
        Objects => "objetos (`object`)", "objects";
        Exceptions => "exceções (`try`, `raise`)", "exceptions (`try`, `raise`)";
        UntypedFiles => "arquivos sem tipo (`file` sem `of`)", "untyped files (`file` with no `of`)";
        PointerArithmetic => "aritmética de ponteiros", "pointer arithmetic";
    }
}
