//! Lowers a unit to a module, and a `uses` clause to imports.

use std::collections::HashSet;

use super::routines::ForwardHeaders;
use super::{OperatorMode, labels};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Linking, Section};
use crate::base::source::Span;
use crate::frontend::ast::{
    Block, Call, Declaration, Import, ImportOrigin, Linkage, Module, ModuleOutline, ModulePart,
    Name, Routine, Statement, StatementKind,
};
use crate::frontend::syntax::{Lowered, Lowering, Node};

/// The units whose introductory routines are predeclared, even without `uses`.
const PREDECLARED: [&str; 7] = ["crt", "wincrt", "dos", "math", "strutils", "system", "sysutils"];

/// The units that come with Turbo Pascal or Free Pascal and that Lousa lacks. Students often list
/// one and use nothing from it, so its absence is only a warning.
#[rustfmt::skip]
const ABSENT: &[&str] = &[
    "baseunix", "classes", "cmem", "contnrs", "cthreads", "ctypes", "cwstring", "dateutils",
    "fgl", "graph", "graph3", "heaptrc", "keyboard", "mmsystem", "mouse", "objects", "objpas",
    "overlay", "printer", "process", "ptccrt", "ptcgraph", "shellapi", "strings",
    "turbo3", "types", "typinfo", "unix", "variants", "video", "windos", "windows", "winmouse",
    "winprocs", "wintypes",
];

/// The linkage of a file that is a program.
pub fn of_program(cx: &mut Lowering, root: Node) -> Linkage {
    let name = root.field("heading").and_then(|heading| heading.field("name"));
    Linkage { name: name.map(|it| cx.name(it)), imports: imports(cx, root), ..Linkage::default() }
}

impl OperatorMode {
    /// The linkage of a file that is a unit, which holds all that the file declares.
    pub(super) fn unit(self, cx: &mut Lowering, root: Node) -> Lowered<Linkage> {
        let heading = root.required("heading")?;
        let name = cx.name(heading.required("name")?);
        let (public, private) = (root.required("interface")?, root.required("implementation")?);
        let mut forwards = ForwardHeaders::new();
        let mut part = |node| -> Lowered<ModulePart> {
            let declarations = self.declarations(cx, node, &mut forwards)?;
            Ok(ModulePart { imports: imports(cx, node), declarations })
        };
        let (interface, mut implementation) = (part(public)?, part(private)?);

        // Each section becomes a procedure, so that `exit` leaves only that section.
        let mut section = |field: &str| -> Lowered<Vec<Statement>> {
            let Some(node) = root.field(field) else { return Ok(Vec::new()) };
            let statements = self.sequence(cx, node)?;
            if statements.is_empty() {
                return Ok(Vec::new());
            }
            let name = Name::new(format!("{} ({field})", name.text), Span::at(node.start_byte()));
            let call = Call::new(Name::new(&name.text, heading.span()), Vec::new(), heading.span());
            let body = Block { statements, span: node.span(), ..Block::default() };
            let routine = Routine { name, parameters: Vec::new(), result: None, body };
            implementation.declarations.push(Declaration::Routine(Box::new(routine)));
            Ok(vec![Statement { kind: StatementKind::Call(call), span: heading.span() }])
        };
        let (initialization, finalization) = (section("initialization")?, section("finalization")?);
        let bodies = [root.fields("initialization"), root.fields("finalization")].concat();
        labels::check(cx, private, &bodies, self)?;

        Ok(Linkage {
            own_module: Some(ModuleOutline { name: name.clone(), interface: public.span() }),
            modules: vec![Module { name, interface, implementation, initialization, finalization }],
            ..Linkage::default()
        })
    }
}

/// The imports of the `uses` clause in `owner`, after that of `system`, which needs none.
fn imports(cx: &mut Lowering, owner: Node) -> Vec<Import> {
    let system = Name::new("system", Span::at(owner.start_byte()));
    let mut imports = vec![Import { name: system, origin: ImportOrigin::Predeclared }];
    let mut seen = HashSet::new();
    for node in owner.field("uses").map(Node::parts).unwrap_or_default() {
        let name = cx.name(node);
        let key = name.text.to_lowercase();
        if seen.insert(key.clone()) {
            imports.push(Import { origin: origin(&name, &key), name });
        }
    }
    imports
}

fn origin(name: &Name, key: &str) -> ImportOrigin {
    if PREDECLARED.contains(&key) {
        return ImportOrigin::Predeclared;
    }
    let unit = name.text.clone();
    // A dotted name, as in `System.SysUtils`, is how Delphi writes those of its own library.
    let if_missing = if ABSENT.contains(&key) || key.contains('.') {
        Diagnostic::new(Section::AbsentUnit { name: unit }, name.span)
    } else {
        Diagnostic::new(Linking::Missing { file: format!("{unit}.pas"), unit }, name.span)
    };
    ImportOrigin::File { if_missing: Box::new(if_missing) }
}
