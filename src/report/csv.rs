//! CSV as a Brazilian Excel reads it on a double click: UTF-8 with a mark, semicolons and CRLF.

use super::printable::visible;

/// Excel holds 32,767 UTF-16 units in a cell, and spills the rest into a row of its own.
const MAX_CELL_LENGTH: usize = 16_000;

const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

pub struct Csv {
    text: String,
}

impl Csv {
    pub fn new(headings: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let mut csv = Self { text: '\u{feff}'.into() };
        csv.row(headings);
        csv
    }

    /// A cell is a number if it is written as [`decimal_comma`] leaves it. None is a formula.
    pub fn row(&mut self, cells: impl IntoIterator<Item: AsRef<str>>) {
        let cells: Vec<String> = cells.into_iter().map(|cell| field(cell.as_ref())).collect();
        self.text += &cells.join(";");
        self.text += "\r\n";
    }

    pub fn finish(self) -> String {
        self.text
    }
}

/// `text` with a decimal comma if it is a number such as `-1.5`, and otherwise as it is.
pub fn decimal_comma(text: &str) -> String {
    let with_comma = text.replacen('.', ",", 1);
    if is_number(&with_comma) { with_comma } else { text.to_owned() }
}

fn field(cell: &str) -> String {
    let mut characters = cell.chars().map(|each| if each == '\n' { each } else { visible(each) });
    let mut text: String = characters.by_ref().take(MAX_CELL_LENGTH).collect();
    text.extend(characters.next().map(|_| '…'));
    if is_number(text.trim_matches(' ')) {
        return text;
    }
    if text.trim_start().starts_with(FORMULA_SIGNS) {
        text.insert(0, '\'');
    }
    // Other spreadsheets may split at commas and tabs too.
    if text.contains([';', '"', '\n', ',', '\t']) || text.trim() != text {
        return format!("\"{}\"", text.replace('"', "\"\""));
    }
    text
}

fn is_number(text: &str) -> bool {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|each| each.is_ascii_digit());
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once(',').unwrap_or((mantissa, "0"));
    let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    [whole, fraction, exponent].into_iter().all(is_digits)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_has_a_mark_semicolons_and_crlf() {
        let mut csv = Csv::new(["nome", "nota"]);
        csv.row(["João; \"Jota\"\nSilva", &decimal_comma("7.5")]);
        assert_eq!(csv.finish(), "\u{feff}nome;nota\r\n\"João; \"\"Jota\"\"\nSilva\";7,5\r\n");
    }

    #[test]
    fn no_cell_is_a_formula() {
        for formula in ["=1+1", "+1", "-1+1", "-", "@SUM(A1)", "-A1", "-1e", "＝1"] {
            assert_eq!(field(formula), format!("'{formula}"));
        }
        assert_eq!(field("\t=1"), "\"'\t=1\"");
        assert_eq!(field("\r=1\x1b"), "␍=1␛");
    }

    #[test]
    fn a_negative_number_stays_a_number() {
        for number in ["-3", " -3", "-0,25", "-1,5E+20"] {
            assert_eq!(field(number), number);
        }
        assert_eq!(decimal_comma("-0.25"), "-0,25");
        assert_eq!(decimal_comma("1.2.3"), "1.2.3");
        assert_eq!(decimal_comma("a.alg"), "a.alg");
    }

    #[test]
    fn a_long_cell_is_cut() {
        assert_eq!(field(&"é".repeat(40_000)), "é".repeat(MAX_CELL_LENGTH) + "…");
    }
}
