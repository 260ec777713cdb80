//! Resolves `inclua biblioteca` lines, and qualified names such as `mat.PI`.

use std::collections::HashMap;

use crate::base::diagnostics::catalog::{Inclusion, NameHint, Naming};
use crate::base::diagnostics::{Diagnostic, OneOf, Quoted, suggest};
use crate::base::source::Span;
use crate::dialects::portugol_studio::builtins::{self, LIBRARIES, UNSUPPORTED_LIBRARIES};
use crate::frontend::ast::Name;
use crate::frontend::syntax::{Lowered, Lowering, Node, descendants};

/// The most library names and aliases to track. This bounds the work of comparing each unincluded
/// library name with all of them.
const MAX_NAMES: usize = 50;

pub struct Libraries {
    /// The included libraries, by their names and by their aliases.
    included: HashMap<String, &'static str>,
    /// The position just after the program's `{`, where a fix inserts an include.
    top: Span,
}

impl Libraries {
    /// Collects the includes. Fails at the first unavailable library, since every use would fail
    /// too.
    pub fn of(cx: &mut Lowering, root: Node) -> Lowered<Self> {
        let brace = root.children().find(|child| child.kind() == "{");
        let top = Span::at(brace.unwrap_or(root).end_byte());
        let mut libraries = Self { included: HashMap::new(), top };
        let mut has_code = false;
        for member in root.fields("member") {
            if member.kind() != "include" {
                has_code = true;
                continue;
            }
            if has_code {
                cx.report(Diagnostic::new(Inclusion::Late, member.span()));
            }
            libraries.include(cx, member)?;
        }
        for (node, _) in descendants(root).filter(|(node, _)| node.kind() == "library_member") {
            libraries.report_missing_include(cx, node)?;
        }
        Ok(libraries)
    }

    /// The name of the built-in that `node`, as in `mat.PI`, stands for.
    pub fn member(&self, cx: &Lowering, node: Node) -> Lowered<Name> {
        let library = self.library(cx, node)?;
        let member = cx.name(node.required("member")?);
        if builtins::members(library).any(|name| name == member.text) {
            return Ok(Name::new(format!("{library}.{}", member.text), node.span()));
        }
        let problem = Inclusion::UnknownMember { library, name: member.text.clone() };
        Err(suggesting(problem, &member, builtins::members(library)))
    }

    fn include(&mut self, cx: &mut Lowering, node: Node) -> Lowered<()> {
        let name = cx.name(node.required("library")?);
        let library = available(&name).or_else(|error| {
            // A misspelt library is included as the one that its fix names.
            let is_meant = |library: &&str| error.fix.iter().any(|it| it.replacement == *library);
            let Some(meant) = LIBRARIES.into_iter().find(is_meant) else { return Err(error) };
            cx.report(*error);
            self.included.entry(meant.to_owned()).or_insert(meant);
            Ok(meant)
        })?;
        let alias = node.field("alias").map(|alias| cx.name(alias));
        for Name { text, span, .. } in
            [name].into_iter().chain(alias.filter(|it| it.text != library))
        {
            if self.included.insert(text.clone(), library).is_some() {
                cx.report(Diagnostic::new(Naming::Duplicate { name: text }, span));
                break;
            }
        }
        Ok(())
    }

    /// The error for a member of `library` that is written without its prefix: `PI` for `mat.PI`.
    pub fn unqualified(&self, name: Name, library: &'static str) -> Diagnostic {
        let prefixes = self.included.iter().filter(|(_, included)| **included == library);
        let prefix = prefixes.map(|(prefix, _)| prefix.as_str()).min_by_key(|it| (it.len(), *it));
        let qualified = format!("{}.{}", prefix.unwrap_or(library), name.text);
        let error = Diagnostic::new(Inclusion::Unqualified { name: name.text, library }, name.span)
            .with_edit(name.span, &qualified);
        match prefix {
            Some(_) => error.with_hint(NameHint::Qualify { name: qualified }),
            None => error.with_edit(self.top, format!("\n\tinclua biblioteca {library}")),
        }
    }

    /// Reports a library that `member` uses without an include, then treats it as included.
    fn report_missing_include(&mut self, cx: &mut Lowering, member: Node) -> Lowered<()> {
        let name = cx.name(member.required("library")?);
        if self.included.contains_key(&name.text) {
            return Ok(());
        }
        if UNSUPPORTED_LIBRARIES.contains(&name.text.as_str()) || self.included.len() >= MAX_NAMES {
            return self.library(cx, member).map(drop);
        }
        let named = LIBRARIES.into_iter().find(|library| *library == name.text);
        let Some(library) = named.or(builtins::library_with(cx.text(member.required("member")?)))
        else {
            // The intended library is unknown, so only the enclosing statement is rejected, later.
            return Ok(());
        };
        let include = match named {
            Some(_) => format!("inclua biblioteca {library}"),
            None => format!("inclua biblioteca {library} --> {}", name.text),
        };
        let problem = Inclusion::NotIncluded { name: name.text.clone(), include: include.clone() };
        let known = self.included.iter().filter(|(_, included)| **included == library);
        // A library can be included only once, so the fix uses the name that it already has.
        let error = match known.map(|(known, _)| known).min_by_key(|it| (it.len(), *it)) {
            Some(meant) => Diagnostic::new(problem, name.span)
                .with_hint(NameHint::Meant { name: meant.clone() })
                .with_edit(name.span, meant),
            None => {
                Diagnostic::new(problem, name.span).with_edit(self.top, format!("\n\t{include}"))
            }
        };
        cx.report(error);
        self.included.insert(name.text, library);
        Ok(())
    }

    fn library(&self, cx: &Lowering, member: Node) -> Lowered<&'static str> {
        let name = cx.name(member.required("library")?);
        if let Some(library) = self.included.get(&name.text) {
            return Ok(library);
        }
        if UNSUPPORTED_LIBRARIES.contains(&name.text.as_str()) {
            return available(&name);
        }
        let include = format!("inclua biblioteca {}", name.text);
        let problem = Inclusion::NotIncluded { name: name.text.clone(), include };
        let error = suggesting(problem, &name, self.included.keys().map(String::as_str));
        let is_member = builtins::library_with(cx.text(member.required("member")?)).is_some();
        Err(match error.hints.is_empty() && !is_member {
            true => Box::new(error.with_hint(NameHint::DotIsForLibraries)),
            false => error,
        })
    }
}

fn available(name: &Name) -> Lowered<&'static str> {
    if let Some(library) = LIBRARIES.into_iter().find(|library| *library == name.text) {
        return Ok(library);
    }
    let known = OneOf(LIBRARIES.map(|library| Quoted(library.to_owned())).into());
    if UNSUPPORTED_LIBRARIES.contains(&name.text.as_str()) {
        let problem = Inclusion::Unsupported { name: name.text.clone(), known };
        return Err(Box::new(Diagnostic::new(problem, name.span)));
    }
    Err(suggesting(Inclusion::UnknownLibrary { name: name.text.clone(), known }, name, LIBRARIES))
}

fn suggesting<'a>(
    problem: Inclusion,
    written: &Name,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Box<Diagnostic> {
    let error = Diagnostic::new(problem, written.span);
    Box::new(suggest::offering(error, &suggest::likeliest(&written.text, candidates)))
}
