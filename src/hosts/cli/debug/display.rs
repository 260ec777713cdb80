//! Draws a paused run: its position in the program, its variables and its calls.

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use super::commands::COMMANDS;
use crate::base::diagnostics::catalog::{DebugHelp, DebugNote};
use crate::base::diagnostics::{Language, Wording};
use crate::base::source::{FileId, SourceLine, Span, printable};
use crate::tools::debug::{CallView, Debugger, VariableView};
use crate::tools::report::columns::fitted;

const QUIET: Style = Style::new().dimmed();
const STRONG: Style = Style::new().bold();
const CURRENT: Style = AnsiColor::Cyan.on_default().bold();
const CHANGED: Style = AnsiColor::Yellow.on_default();

/// How many source lines the debugger's listing shows above and below its central line.
const LISTED_AROUND: usize = 7;
const CHANGES_SHOWN: usize = 8;
const CHANGE_WIDTH: usize = 200;
const INNERMOST_SHOWN: usize = 12;
const OUTERMOST_SHOWN: usize = 4;
const TAB: &str = "    ";

/// The variables that a call can see, grouped by the call that owns them, innermost first.
pub type VisibleVariables = Vec<(CallView, Vec<VariableView>)>;

pub struct Display<'d, 'a> {
    pub debugger: &'d Debugger<'a>,
    pub language: Language,
}

impl Display<'_, '_> {
    pub fn visible_variables(&self, depth: usize) -> VisibleVariables {
        let with_variables = |depth| (self.debugger.call(depth), self.debugger.variables(depth));
        self.debugger.enclosing(depth).map(with_variables).collect()
    }

    /// Lists the variables that changed or appeared since `before`, except those of a call that
    /// began since then.
    pub fn changes(&self, before: &VisibleVariables) -> String {
        let now = self.visible_variables(self.debugger.depth());
        let changed = now.iter().rev().flat_map(|(call, variables)| {
            let same_call = before.iter().find(|(earlier, _)| earlier.name == call.name);
            let differs =
                move |it: &&VariableView| same_call.is_some_and(|(_, old)| !old.contains(it));
            variables.iter().filter(differs)
        });
        let lines = changed.enumerate().take(CHANGES_SHOWN + 1).map(|(position, it)| {
            let text = match position {
                CHANGES_SHOWN => "…".to_owned(),
                _ => fitted(&format!("{} = {}", it.name, it.value), CHANGE_WIDTH),
            };
            format!("  {CHANGED}{text}{CHANGED:#}\n")
        });
        lines.collect()
    }

    /// Draws the current line of the call at `depth`. If the line has several statements, the
    /// current one is underlined.
    pub fn place(&self, depth: usize) -> String {
        let Some(span) = self.debugger.call(depth).span else { return String::new() };
        let source = self.debugger.program().source;
        let (line, number) = (source.line_around(span.start), self.line_of(span));
        let row = self.row(number, line, Some(span));
        let [before, within, _] = self.split(line, span);
        if !self.debugger.shares_its_line(span) {
            return row;
        }
        let (margin, indent) =
            (" ".repeat(self.digits(number.file) + 3), " ".repeat(before.width()));
        let marks = "^".repeat(within.width().max(1));
        format!("{row}{margin}{QUIET}│{QUIET:#} {indent}{CURRENT}{marks}{CURRENT:#}\n")
    }

    pub fn call_header(&self, depth: usize) -> String {
        let call = self.debugger.call(depth);
        let call = match call.span.filter(|span| !span.is_in_main_file()) {
            Some(span) => {
                let file = self.debugger.program().source.file(span.file()).base_name();
                format!("{} [{}]", self.title(&call), printable(file))
            }
            None => self.title(&call),
        };
        format!("{STRONG}{}{STRONG:#}\n", DebugNote::Inside { call }.text(self.language))
    }

    pub fn listing(&self, middle: SourceLine, depth: usize) -> String {
        let (source, current) = (self.debugger.program().source, self.debugger.call(depth).span);
        let starts = source
            .file(middle.file)
            .text()
            .split_inclusive('\n')
            .scan(middle.file.start(), |next, line| {
                Some(std::mem::replace(next, *next + line.len() as u32))
            });
        let listed = (1..)
            .zip(starts)
            .filter(|(number, _)| middle.number.abs_diff(*number) <= LISTED_AROUND);
        let row = |(number, start)| {
            let number = SourceLine { number, ..middle };
            let current = current.filter(|&span| self.line_of(span) == number);
            self.row(number, source.line_around(start), current)
        };
        listed.map(row).collect()
    }

    pub fn variables(&self, depth: usize) -> String {
        let mut text = String::new();
        for (call, variables) in
            self.visible_variables(depth).iter().filter(|(_, all)| !all.is_empty())
        {
            let title = match call.depth {
                0 => DebugNote::Globals.text(self.language),
                _ => printable(&call.name),
            };
            text += &format!("{STRONG}{title}{STRONG:#}\n");
            for VariableView { name, ty, value, referent } in variables {
                let referent = referent.as_ref().map(|it| format!(" → {it}")).unwrap_or_default();
                let [name, ty, value] =
                    [&format!("{name}{referent}"), ty, value].map(|it| printable(it));
                text += &format!("  {name}{QUIET}: {ty}{QUIET:#} = {value}\n");
            }
        }
        if text.is_empty() { DebugNote::NoVariables.text(self.language) + "\n" } else { text }
    }

    /// Draws the call stack, numbered from the innermost call, with an arrow at depth `selected`.
    pub fn stack(&self, selected: usize) -> String {
        let innermost = self.debugger.depth();
        let row = |call: CallView| {
            let (mark, number) =
                (if call.depth == selected { '→' } else { ' ' }, innermost - call.depth);
            let place = DebugNote::AtLine {
                call: self.title(&call),
                line: self.cite(self.line_of(call.span?)),
            };
            Some(format!("{CURRENT}{mark}{CURRENT:#} {number}  {}\n", place.text(self.language)))
        };
        let rest = (innermost + 1).saturating_sub(INNERMOST_SHOWN);
        let outer = if rest > OUTERMOST_SHOWN + 1 { OUTERMOST_SHOWN } else { rest };
        let omitted = (rest > outer).then(|| {
            format!("  {}\n", DebugNote::MoreCalls { calls: rest - outer }.text(self.language))
        });
        let inner = self.debugger.calls().take(INNERMOST_SHOWN).filter_map(row);
        let outer = (0..outer).rev().filter_map(|depth| row(self.debugger.call(depth)));
        inner.chain(omitted).chain(outer).collect()
    }

    pub fn line_of(&self, span: Span) -> SourceLine {
        self.debugger.program().source.line(span.start)
    }

    pub fn cite(&self, line: SourceLine) -> String {
        printable(&self.debugger.program().source.cite(line))
    }

    pub fn last_line(&self, file: FileId) -> usize {
        let text = self.debugger.program().source.file(file).text();
        self.line_of(Span::at(text.trim_end().len()).shifted(file.start())).number
    }

    fn title(&self, call: &CallView) -> String {
        match call.depth {
            0 => DebugNote::MainProgram.text(self.language),
            _ => printable(&format!("{}{}", call.name, call.arguments)),
        }
    }

    fn row(&self, number: SourceLine, line: Span, current: Option<Span>) -> String {
        let has_breakpoint = self.debugger.breakpoints().any(|(at, _)| at == number);
        let (dot, arrow) = (if has_breakpoint { '●' } else { ' ' }, current.map_or(' ', |_| '→'));
        let [before, within, after] =
            self.split(line, current.unwrap_or(Span::at(line.end as usize)));
        let (digits, number) = (self.digits(number.file), number.number);
        format!(
            "{dot}{CURRENT}{arrow}{CURRENT:#}{QUIET}{number:>digits$} │{QUIET:#} {before}{CURRENT}{within}{CURRENT:#}{after}\n"
        )
    }

    /// The parts of `line` before, inside and after `span`, which starts on that line.
    fn split(&self, line: Span, span: Span) -> [String; 3] {
        let (source, end) = (self.debugger.program().source, span.end.min(line.end));
        [(line.start, span.start), (span.start, end), (end, line.end)]
            .map(|(start, end)| printable(&source.slice(Span { start, end }).replace('\t', TAB)))
    }

    fn digits(&self, file: FileId) -> usize {
        self.last_line(file).to_string().len() + 1
    }
}

pub fn help(language: Language) -> String {
    const FORM_WIDTH: usize = 20;
    let rows = COMMANDS.iter().map(|entry| {
        let (form, short) = (entry.form(language), entry.short_name(language));
        let gap = match FORM_WIDTH.checked_sub(form.width()) {
            Some(left @ 2..) => " ".repeat(left),
            _ => format!("\n{}", " ".repeat(FORM_WIDTH + 6)),
        };
        format!("  {short:<4}{STRONG}{form}{STRONG:#}{gap}{}\n", entry.about.text(language))
    });
    rows.collect::<String>() + &DebugHelp::Footer.text(language) + "\n"
}
