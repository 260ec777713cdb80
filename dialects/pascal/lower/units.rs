//! Lowers a unit to a module, and a `uses` clause to imports.

use std::collections::HashSet;

use super::routines::ForwardHeaders;
use super::{OperatorMode, labels};
use crate::base::diagnostics::catalog::{Inclusion, Linking, Section};
use crate::base::diagnostics::{Diagnostic, OneOf, Quoted};
use crate::base::source::Span;
use crate::frontend::ast::{
    Block, Call, Declaration, Import, ImportOrigin, Linkage, Module, ModuleOutline, ModulePart,
    Name, Routine, Statement, StatementKind,
};
use crate::frontend::syntax::{Lowered, Lowering, Node, descendants};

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

/// The units for drawing, and routines of theirs that show a file to depend on them.
const GRAPHICS: [&str; 2] = ["graph", "ptcgraph"];
#[rustfmt::skip]
const DRAWING_ROUTINES: &[&str] = &[
    "bar", "circle", "cleardevice", "closegraph", "detectgraph", "ellipse", "initgraph", "line",
    "lineto", "outtext", "outtextxy", "putpixel", "rectangle", "setcolor",
];

/// The linkage of a file that is a program.
pub fn of_program(cx: &mut Lowering, root: Node) -> Linkage {
    let name = root.field("heading").and_then(|heading| heading.field("name"));
    Linkage {
        name: name.map(|it| cx.name(it)),
        imports: imports(cx, root, root),
        ..Linkage::default()
    }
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
            Ok(ModulePart { imports: imports(cx, root, node), declarations })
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
fn imports(cx: &mut Lowering, root: Node, owner: Node) -> Vec<Import> {
    let system = Name::new("system", Span::at(owner.start_byte()));
    let mut imports = vec![Import { name: system, origin: ImportOrigin::Predeclared }];
    let mut seen = HashSet::new();
    for node in owner.field("uses").map(Node::parts).unwrap_or_default() {
        let name = cx.name(node);
        let key = name.text.to_lowercase();
        if seen.insert(key.clone()) {
            imports.push(Import { origin: origin(cx, root, &name, &key), name });
        }
    }
    imports
}

fn origin(cx: &Lowering, root: Node, name: &Name, key: &str) -> ImportOrigin {
    if PREDECLARED.contains(&key) {
        return ImportOrigin::Predeclared;
    }
    let unit = name.text.clone();
    let if_missing = if GRAPHICS.contains(&key) && draws(cx, root) {
        let known = OneOf(PREDECLARED.map(|unit| Quoted(unit.to_owned())).into());
        Diagnostic::new(Inclusion::Unsupported { name: unit, known }, name.span)
    } else if ABSENT.contains(&key) || key.contains('.') {
        // A dotted name, as in `System.SysUtils`, is how Delphi writes those of its own library.
        Diagnostic::new(Section::AbsentUnit { name: unit }, name.span)
    } else {
        Diagnostic::new(Linking::Missing { file: format!("{unit}.pas"), unit }, name.span)
    };
    ImportOrigin::File { if_missing: Box::new(if_missing) }
}

/// Whether the file names a drawing routine. It then gets one error for the unit, instead of one
/// for each name.
fn draws(cx: &Lowering, root: Node) -> bool {
    let mut names = descendants(root).filter(|(node, _)| node.kind() == "identifier");
    names.any(|(node, _)| DRAWING_ROUTINES.iter().any(|it| it.eq_ignore_ascii_case(cx.text(node))))
}
