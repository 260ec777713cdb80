//! Aligns text in columns, by its display width on a terminal.

use anstyle::Style;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::base::source::visible;

const GAP: &str = "  ";

/// The most characters kept per terminal column. Combining accents have zero width, so a limit on
/// width alone would not bound a text's length.
const MAX_CHARACTERS_PER_COLUMN: usize = 4;

/// `text` as one line of at most `max_width` columns, with its control characters made visible. The
/// line ends in `…` if it was cut.
pub fn fitted(text: &str, max_width: usize) -> String {
    let max_length = max_width.saturating_mul(MAX_CHARACTERS_PER_COLUMN);
    let mut characters = text.chars().map(|each| if each == '\t' { ' ' } else { visible(each) });
    let head: String = characters.by_ref().take(max_length).collect();
    if characters.next().is_none() && head.width() <= max_width {
        return head;
    }
    let mut taken = 0;
    let fits = |each: &char| {
        taken += each.width().unwrap_or(0);
        taken < max_width
    };
    head.chars().take_while(fits).chain(['…']).collect()
}

/// A table cell: one line of text, free of control characters.
#[derive(Clone, Default)]
pub struct TerminalCell {
    text: String,
    style: Style,
    is_right_aligned: bool,
}

impl TerminalCell {
    pub fn new(text: &str, max_width: usize) -> Self {
        Self { text: fitted(text, max_width), ..Self::default() }
    }

    pub fn styled(self, style: Style) -> Self {
        Self { style, ..self }
    }

    pub fn right_aligned(self) -> Self {
        Self { is_right_aligned: true, ..self }
    }

    fn padded(&self, width: usize) -> String {
        let Self { text, style, .. } = self;
        let padding = " ".repeat(width - text.width());
        match (text.is_empty(), self.is_right_aligned) {
            (true, _) => padding,
            (false, true) => format!("{padding}{style}{text}{style:#}"),
            (false, false) => format!("{style}{text}{style:#}{padding}"),
        }
    }
}

/// Draws the headers, a rule and the rows, with colours. A row may have fewer cells than headers.
pub fn table(headers: &[TerminalCell], rows: &[Vec<TerminalCell>]) -> String {
    let mut widths: Vec<usize> = headers.iter().map(|cell| cell.text.width()).collect();
    for row in rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.text.width().max(*width);
        }
    }
    let dashes =
        |&width| TerminalCell::new(&"─".repeat(width), width).styled(Style::new().dimmed());
    let rule: Vec<TerminalCell> = widths.iter().map(dashes).collect();
    let line = |cells: &[TerminalCell]| {
        let cells: Vec<_> = cells.iter().zip(&widths).map(|(cell, &to)| cell.padded(to)).collect();
        cells.join(GAP).trim_end_matches(' ').to_owned() + "\n"
    };
    [headers, &rule].into_iter().chain(rows.iter().map(Vec::as_slice)).map(line).collect()
}

#[cfg(test)]
mod tests {
    use anstream::adapter::strip_str;

    use super::*;

    #[test]
    fn a_text_is_cut_by_its_width() {
        assert_eq!(fitted("ação", 4), "ação");
        assert_eq!(fitted("ac\u{327}a\u{303}o", 4), "ac\u{327}a\u{303}o");
        assert_eq!(fitted("ações", 4), "açõ…");
        assert_eq!(fitted("日本語", 4), "日…");
        assert_eq!(fitted(&"\u{301}".repeat(1000), 2).chars().count(), 9);
    }

    #[test]
    fn a_text_cannot_steer_the_terminal() {
        assert_eq!(fitted("\x1b[2J\r\n\ta\u{9b}\u{202e}", 20), "␛[2J␍␊ a��");
    }

    #[test]
    fn columns_line_up() {
        let row = |name, mark| {
            vec![TerminalCell::new(name, 9), TerminalCell::new(mark, 9).right_aligned()]
        };
        let drawn = table(&row("nome", "nota"), &[row("日本語", "7"), row("Zé", "")]);
        assert_eq!(strip_str(&drawn).to_string(), "nome    nota\n──────  ────\n日本語     7\nZé\n");
    }
}
