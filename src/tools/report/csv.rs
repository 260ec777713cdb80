//! CSV that a spreadsheet in the chosen language opens on a double click: UTF-8 with a byte-order
//! mark, and CRLF.

use crate::base::diagnostics::Language;
use crate::base::source::visible;

/// The most characters kept in a cell. Each may take two UTF-16 units, and Excel spills whatever
/// exceeds 32,767 units into a row of its own.
const MAX_CELL_LENGTH: usize = 16_000;

const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// The most digits of an integer that a spreadsheet shows in full, rather than with an exponent.
const MAX_PLAIN_DIGITS: usize = 11;

pub enum CsvField {
    /// A field that the spreadsheet shows as written, never as a formula or a date.
    Text(String),
    /// A CSV field that holds a number written with a decimal point, such as `-1.5`. A string that
    /// is not such a number is written as a text field.
    Number(String),
}

pub struct Csv {
    text: String,
    separator: &'static str,
    decimal_mark: &'static str,
}

impl Csv {
    pub fn new(headers: impl IntoIterator<Item = String>, language: Language) -> Self {
        let (separator, decimal_mark) = match language {
            Language::Portuguese => (";", ","),
            Language::English => (",", "."),
        };
        let mut csv = Self { text: '\u{feff}'.into(), separator, decimal_mark };
        csv.row(headers.into_iter().map(CsvField::Text));
        csv
    }

    pub fn row(&mut self, fields: impl IntoIterator<Item = CsvField>) {
        let written = |field| match field {
            CsvField::Number(text) if is_number(&text) => {
                quoted(text.replace('.', self.decimal_mark))
            }
            CsvField::Number(text) | CsvField::Text(text) => quoted(escape_formula(&text)),
        };
        let fields: Vec<String> = fields.into_iter().map(written).collect();
        self.text += &fields.join(self.separator);
        self.text += "\r\n";
    }

    pub fn finish(self) -> String {
        self.text
    }
}

/// `text` cut to fit a cell, with a leading `'` if a spreadsheet would evaluate or reformat it.
fn escape_formula(text: &str) -> String {
    let mut characters = text.chars().map(|each| if each == '\n' { each } else { visible(each) });
    let mut text: String = characters.by_ref().take(MAX_CELL_LENGTH).collect();
    text.extend(characters.next().map(|_| '…'));
    let is_interpreted = text.trim_start().starts_with(FORMULA_SIGNS) || looks_numeric(&text);
    if is_interpreted && !is_plain_integer(text.trim_matches(' ')) {
        text.insert(0, '\'');
    }
    text
}

/// Quotes a field that has a quote, a line end, surrounding spaces or any usual separator.
/// LibreOffice splits at commas, semicolons and tabs alike, whichever the file uses.
fn quoted(text: String) -> String {
    match text.contains([';', '"', '\n', ',', '\t']) || text.trim() != text {
        true => format!("\"{}\"", text.replace('"', "\"\"")),
        false => text,
    }
}

/// Whether a spreadsheet may take `text` for a number, a date or a time: `00123`, `1e5`, `1-2`.
fn looks_numeric(text: &str) -> bool {
    let text = text.trim();
    let is_digit = |each: char| each.is_ascii_digit();
    text.contains(is_digit)
        && !text.starts_with(char::is_alphabetic)
        && text.chars().all(|each| is_digit(each) || ".,:/+-%eE".contains(each))
}

/// Whether `text` is an integer that a spreadsheet shows just as it is written.
fn is_plain_integer(text: &str) -> bool {
    text.len() <= MAX_PLAIN_DIGITS && text.parse::<i64>().is_ok_and(|it| it.to_string() == text)
}

fn is_number(text: &str) -> bool {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|each| each.is_ascii_digit());
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    [whole, fraction, exponent].into_iter().all(is_digits)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(language: Language, name: &str, mark: &str) -> String {
        let mut csv = Csv::new(["nome".into(), "nota".into()], language);
        csv.row([CsvField::Text(name.into()), CsvField::Number(mark.into())]);
        csv.finish()
    }

    #[test]
    fn portuguese_has_semicolons_and_quoted_decimal_commas() {
        assert_eq!(
            file(Language::Portuguese, "João; \"Jota\"\nSilva", "6.67"),
            "\u{feff}nome;nota\r\n\"João; \"\"Jota\"\"\nSilva\";\"6,67\"\r\n"
        );
    }

    #[test]
    fn english_has_commas_and_decimal_points() {
        assert_eq!(
            file(Language::English, "Lima, Ana", "-1.5E+20"),
            "\u{feff}nome,nota\r\n\"Lima, Ana\",-1.5E+20\r\n"
        );
    }

    #[test]
    fn no_cell_is_a_formula() {
        for formula in ["=1+1", "+1", "-1+1", "-", "@SUM(A1)", "-A1", "-1e", "＝1", "\t=1"] {
            assert_eq!(escape_formula(formula), format!("'{formula}"));
        }
        assert_eq!(escape_formula("\r=1\x1b"), "␍=1␛");
        assert!(file(Language::English, "a", "-1+1").ends_with("a,'-1+1\r\n"));
    }

    #[test]
    fn a_text_that_a_spreadsheet_would_respell_is_marked_as_text() {
        for text in ["00123", "202400112233", "1e5", "1-2", "3/4", "1.500", "7,50", "50%"] {
            assert_eq!(escape_formula(text), format!("'{text}"));
        }
        for text in ["123", " -3", "0", "1.alg", "e1"] {
            assert_eq!(escape_formula(text), text);
        }
    }

    #[test]
    fn a_long_cell_is_cut() {
        assert_eq!(escape_formula(&"é".repeat(40_000)), "é".repeat(MAX_CELL_LENGTH) + "…");
    }
}
