//! Portugol Studio's types, its predefined functions and its libraries.
//!
//! A library member is listed under a qualified name, such as `Util.sorteia`. Only lowering a
//! dotted name produces such a name, so it cannot clash with a program's own.

mod calendar;
mod conversions;
mod files;
mod folders;
mod math;
mod operators;
mod text;
mod util;
mod values;

pub use conversions::TEXT_TO_CHARACTER;
pub use operators::OPERATORS;
pub use values::{FORMATS, OF_ARRAY, READERS, TRUNCATE};

use crate::frontend::rules::{Builtin, Definition, Intrinsic};
use crate::runtime::Kind;
use crate::runtime::library as shared;

pub const LIBRARIES: [&str; 6] = ["Arquivos", "Calendario", "Matematica", "Texto", "Tipos", "Util"];

/// The libraries of Portugol Studio that Lousa does not implement.
pub const UNSUPPORTED_LIBRARIES: [&str; 7] =
    ["Graficos", "Internet", "Mouse", "Objetos", "ServicosWeb", "Sons", "Teclado"];

/// The library members that only Portugol Webstudio has.
pub const WEB_ONLY_MEMBERS: [&str; 1] = ["preencher_a_direita"];

const fn integer(name: &'static str, value: i64) -> Builtin {
    Builtin::new(name, Definition::Integer(value))
}

pub static NAMES: &[Builtin] = &[
    Builtin::new("inteiro", Definition::Type(Kind::Integer)),
    Builtin::new("real", Definition::Type(Kind::Real)),
    Builtin::new("logico", Definition::Type(Kind::Boolean)),
    Builtin::new("caracter", Definition::Type(Kind::Character)),
    Builtin::new("cadeia", Definition::Type(Kind::Text)),
    Builtin::intrinsic("leia", Intrinsic::Read),
    Builtin::intrinsic("escreva", Intrinsic::Write),
    Builtin::routine("limpa", &[&shared::console::CLEAR_SCREEN]),
    Builtin::routine("sorteia", &[&util::DRAW]),
    // Arquivos
    integer("Arquivos.MODO_LEITURA", 0),
    integer("Arquivos.MODO_ESCRITA", 1),
    integer("Arquivos.MODO_ACRESCENTAR", 2),
    Builtin::routine("Arquivos.abrir_arquivo", &[&files::OPEN]),
    Builtin::routine("Arquivos.fechar_arquivo", &[&files::CLOSE]),
    Builtin::routine("Arquivos.fim_arquivo", &[&files::HAS_ENDED]),
    Builtin::routine("Arquivos.ler_linha", &[&files::READ_LINE]),
    Builtin::routine("Arquivos.escrever_linha", &[&files::WRITE_LINE]),
    Builtin::routine("Arquivos.substituir_texto", &[&files::REPLACE]),
    Builtin::routine("Arquivos.arquivo_existe", &[&folders::EXISTS]),
    Builtin::routine("Arquivos.apagar_arquivo", &[&folders::DELETE]),
    Builtin::routine("Arquivos.selecionar_arquivo", &[&folders::CHOOSE]),
    Builtin::routine("Arquivos.criar_pasta", &[&folders::CREATE_FOLDER]),
    Builtin::routine("Arquivos.listar_pastas", &[&folders::LIST_FOLDERS]),
    Builtin::routine("Arquivos.listar_arquivos", &[&folders::LIST_FILES]),
    Builtin::routine("Arquivos.listar_arquivos_por_tipo", &[&folders::LIST_BY_ENDING]),
    // Calendario
    integer("Calendario.DIA_DOMINGO", 1),
    integer("Calendario.DIA_SEGUNDA_FEIRA", 2),
    integer("Calendario.DIA_TERCA_FEIRA", 3),
    integer("Calendario.DIA_QUARTA_FEIRA", 4),
    integer("Calendario.DIA_QUINTA_FEIRA", 5),
    integer("Calendario.DIA_SEXTA_FEIRA", 6),
    integer("Calendario.DIA_SABADO", 7),
    integer("Calendario.MES_JANEIRO", 1),
    integer("Calendario.MES_FEVEREIRO", 2),
    integer("Calendario.MES_MARCO", 3),
    integer("Calendario.MES_ABRIL", 4),
    integer("Calendario.MES_MAIO", 5),
    integer("Calendario.MES_JUNHO", 6),
    integer("Calendario.MES_JULHO", 7),
    integer("Calendario.MES_AGOSTO", 8),
    integer("Calendario.MES_SETEMBRO", 9),
    integer("Calendario.MES_OUTUBRO", 10),
    integer("Calendario.MES_NOVEMBRO", 11),
    integer("Calendario.MES_DEZEMBRO", 12),
    Builtin::routine("Calendario.ano_atual", &[&calendar::YEAR]),
    Builtin::routine("Calendario.mes_atual", &[&calendar::MONTH]),
    Builtin::routine("Calendario.dia_mes_atual", &[&calendar::DAY]),
    Builtin::routine("Calendario.dia_semana_atual", &[&calendar::WEEKDAY]),
    Builtin::routine("Calendario.hora_atual", &[&calendar::HOUR]),
    Builtin::routine("Calendario.minuto_atual", &[&calendar::MINUTE]),
    Builtin::routine("Calendario.segundo_atual", &[&calendar::SECOND]),
    Builtin::routine("Calendario.milisegundo_atual", &[&calendar::MILLISECOND]),
    Builtin::routine("Calendario.dia_semana_completo", &[&calendar::FULL_NAME]),
    Builtin::routine("Calendario.dia_semana_curto", &[&calendar::SHORT_NAME]),
    Builtin::routine("Calendario.dia_semana_abreviado", &[&calendar::ABBREVIATION]),
    // Matematica
    Builtin::new("Matematica.PI", Definition::Real(std::f64::consts::PI)),
    Builtin::routine("Matematica.potencia", &[&math::POWER]),
    Builtin::routine("Matematica.raiz", &[&math::ROOT]),
    Builtin::routine("Matematica.arredondar", &[&math::ROUND]),
    Builtin::routine("Matematica.logaritmo", &[&math::LOGARITHM]),
    Builtin::routine("Matematica.seno", &[&shared::math::SINE]),
    Builtin::routine("Matematica.cosseno", &[&shared::math::COSINE]),
    Builtin::routine("Matematica.tangente", &[&shared::math::TANGENT]),
    Builtin::routine("Matematica.valor_absoluto", &[&shared::math::ABSOLUTE_REAL]),
    Builtin::routine("Matematica.maior_numero", &[&math::LARGER]),
    Builtin::routine("Matematica.menor_numero", &[&math::SMALLER]),
    // Texto
    Builtin::routine("Texto.numero_caracteres", &[&shared::text::LENGTH]),
    Builtin::routine("Texto.caixa_alta", &[&shared::text::UPPER_CASE]),
    Builtin::routine("Texto.caixa_baixa", &[&shared::text::LOWER_CASE]),
    Builtin::routine("Texto.substituir", &[&text::REPLACE]),
    Builtin::routine("Texto.preencher_a_esquerda", &[&text::PAD_LEFT]),
    Builtin::routine("Texto.preencher_a_direita", &[&text::PAD_RIGHT]),
    Builtin::routine("Texto.obter_caracter", &[&text::CHARACTER_AT]),
    Builtin::routine("Texto.posicao_texto", &[&text::FIND]),
    Builtin::routine("Texto.extrair_subtexto", &[&text::SLICE]),
    // Tipos
    Builtin::routine("Tipos.cadeia_e_inteiro", &[&conversions::TEXT_IS_INTEGER]),
    Builtin::routine("Tipos.cadeia_e_real", &[&conversions::TEXT_IS_REAL]),
    Builtin::routine("Tipos.cadeia_e_logico", &[&conversions::TEXT_IS_BOOLEAN]),
    Builtin::routine("Tipos.cadeia_e_caracter", &[&conversions::TEXT_IS_CHARACTER]),
    Builtin::routine("Tipos.cadeia_para_inteiro", &[&conversions::TEXT_TO_INTEGER]),
    Builtin::routine("Tipos.cadeia_para_real", &[&conversions::TEXT_TO_REAL]),
    Builtin::routine("Tipos.cadeia_para_logico", &[&conversions::TEXT_TO_BOOLEAN]),
    Builtin::routine("Tipos.cadeia_para_caracter", &[&TEXT_TO_CHARACTER]),
    Builtin::routine("Tipos.inteiro_e_caracter", &[&conversions::INTEGER_IS_DIGIT]),
    Builtin::routine("Tipos.inteiro_para_cadeia", &[&conversions::INTEGER_TO_TEXT]),
    Builtin::routine("Tipos.inteiro_para_caracter", &[&conversions::INTEGER_TO_DIGIT]),
    Builtin::routine("Tipos.inteiro_para_logico", &[&conversions::INTEGER_TO_BOOLEAN]),
    Builtin::routine("Tipos.inteiro_para_real", &[&conversions::INTEGER_TO_REAL]),
    Builtin::routine("Tipos.caracter_e_inteiro", &[&conversions::CHARACTER_IS_DIGIT]),
    Builtin::routine("Tipos.caracter_e_logico", &[&conversions::CHARACTER_IS_BOOLEAN]),
    Builtin::routine("Tipos.caracter_para_cadeia", &[&shared::letters::TEXT_OF_LETTER]),
    Builtin::routine("Tipos.caracter_para_inteiro", &[&conversions::DIGIT_TO_INTEGER]),
    Builtin::routine("Tipos.caracter_para_logico", &[&conversions::CHARACTER_TO_BOOLEAN]),
    Builtin::routine("Tipos.logico_para_cadeia", &[&values::OF_BOOLEAN]),
    Builtin::routine("Tipos.logico_para_inteiro", &[&conversions::BOOLEAN_TO_INTEGER]),
    Builtin::routine("Tipos.logico_para_caracter", &[&conversions::BOOLEAN_TO_CHARACTER]),
    Builtin::routine("Tipos.real_para_cadeia", &[&values::OF_REAL]),
    Builtin::routine("Tipos.real_para_inteiro", &[&TRUNCATE]),
    // Util
    Builtin::intrinsic("Util.numero_elementos", Intrinsic::Length(0)),
    Builtin::intrinsic("Util.numero_linhas", Intrinsic::Length(0)),
    Builtin::intrinsic("Util.numero_colunas", Intrinsic::Length(1)),
    Builtin::routine("Util.sorteia", &[&util::DRAW]),
    Builtin::routine("Util.aguarde", &[&util::WAIT]),
    Builtin::routine("Util.tempo_decorrido", &[&util::ELAPSED]),
    Builtin::routine("Util.obter_diretorio_usuario", &[&util::HOME_FOLDER]),
];

/// Whether `name` is built in. For a name without a dot, that means usable with no `inclua`.
pub fn is_predefined(name: &str) -> bool {
    NAMES.iter().any(|builtin| builtin.name == name)
}

pub fn members(library: &str) -> impl Iterator<Item = &'static str> {
    qualified().filter(move |(owner, _)| *owner == library).map(|(_, member)| member)
}

pub fn library_with(member: &str) -> Option<&'static str> {
    qualified().find(|(_, name)| *name == member).map(|(library, _)| library)
}

fn qualified() -> impl Iterator<Item = (&'static str, &'static str)> {
    NAMES.iter().filter_map(|builtin| builtin.name.split_once('.'))
}
