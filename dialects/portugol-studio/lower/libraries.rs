//! Includes, and the qualified names that they make known.

use std::collections::HashMap;

use tree_sitter::Node;

use crate::ast::Name;
use crate::diagnostics::catalog::{Inclusion, NameHint, Naming};
use crate::diagnostics::{Diagnostic, OneOf, Quoted, suggest};
use crate::dialects::portugol_studio::builtins::{self, LIBRARIES, UNSUPPORTED_LIBRARIES};
use crate::syntax::{Lowered, Lowering, NodeExt, descendants};

/// The included libraries, by their names and by their aliases.
pub struct Libraries(HashMap<String, &'static str>);

impl Libraries {
    /// Fails at the first library that cannot be had, since every use of it would fail too.
    pub fn of(cx: &mut Lowering, root: Node) -> Lowered<Self> {
        let mut libraries = Self(HashMap::new());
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
            libraries.library(cx, node)?;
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
        let library = available(&name)?;
        let alias = node.field("alias").map(|alias| cx.name(alias));
        for Name { text, span, .. } in
            [name].into_iter().chain(alias.filter(|it| it.text != library))
        {
            if self.0.insert(text.clone(), library).is_some() {
                return Err(Box::new(Diagnostic::new(Naming::Duplicate { name: text }, span)));
            }
        }
        Ok(())
    }

    fn library(&self, cx: &Lowering, member: Node) -> Lowered<&'static str> {
        let name = cx.name(member.required("library")?);
        if let Some(library) = self.0.get(&name.text) {
            return Ok(library);
        }
        if UNSUPPORTED_LIBRARIES.contains(&name.text.as_str()) {
            return available(&name);
        }
        let library = builtins::library_with(cx.text(member.required("member")?));
        let include = match library.filter(|_| !LIBRARIES.contains(&name.text.as_str())) {
            Some(library) => format!("inclua biblioteca {library} --> {}", name.text),
            None => format!("inclua biblioteca {}", name.text),
        };
        let problem = Inclusion::NotIncluded { name: name.text.clone(), include };
        Err(suggesting(problem, &name, self.0.keys().map(String::as_str)))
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
    Box::new(match suggest::nearest(&written.text, candidates) {
        Some(meant) => error
            .with_hint(NameHint::Meant { name: meant.to_owned() })
            .with_edit(written.span, meant),
        None => error,
    })
}
