//! Builds the converter's tree from the checked AST.
//!
//! Blocks are flattened, `with` is expanded, enumerations become constants, and implicit
//! conversions become explicit. A construct that only one dialect has is rejected here.

mod calls;
mod chains;
mod comments;
mod declarations;
mod expressions;
mod loops;
mod statements;
mod switches;
mod types;

use std::collections::HashMap;

use super::abilities::has_type;
use super::analysis::Effects;
use super::tree::{Expr, GotoLabel, Program, RecordId, RoutineId, Set, VariableId};
use super::{ConversionReport, ImportVocabulary, Unit};
use crate::base::deadline::Deadline;
use crate::base::diagnostics::catalog::ConversionObstacle;
use crate::base::source::{Source, Span};
use crate::frontend::ast::{SymbolId, TypeId};
use crate::frontend::check::{Environment, Model, check};
use crate::frontend::syntax::{self, LoweringOptions, Parser};
use crate::runtime::Kind;
use comments::CommentQueue;

pub fn import(unit: &Unit, report: &mut ConversionReport) -> Program {
    let vocabulary = &unit.conversion.vocabulary;
    let title = (vocabulary.title)(unit.source.text()).unwrap_or_default();
    let abilities = (unit.conversion.abilities)();
    let ignores_case = abilities.ignores_case && !unit.compares_case;
    let mut program = Program::new(title, abilities, ignores_case);
    program.has_only_reals = !has_type(&unit.model.rules, Kind::Integer);

    let library = import_library(unit, &mut program);
    let mut importer = Importer::new(unit, &mut program, report);
    importer.library = library.iter().map(|&id| (importer.program[id].name.clone(), id)).collect();
    library.iter().for_each(|&routine| importer.learn_effects(routine));
    importer.main();

    program.order.splice(..0, library.iter().copied());
    let effects = Effects::of(&program);
    let own = program.routines().into_iter().filter(|routine| !library.contains(routine));
    let used = own.fold(Set::new(), |used, routine| used.union(&effects.of_routine(routine).calls));
    program.order.retain(|routine| used.contains(routine) || !library.contains(routine));
    program
}

/// Imports the library routines that implement the dialect's built-ins. Their spans are empty,
/// since they are not in the user's source.
fn import_library(unit: &Unit, program: &mut Program) -> Vec<RoutineId> {
    let source = Source::new("", unit.conversion.vocabulary.library);
    let parsed = syntax::parse(&source, &Parser::new(unit.grammar), &LoweringOptions::default());
    if let Some(mut tree) = parsed.program {
        let environment = Environment { vocabularies: &[], deadline: Deadline::NEVER };
        let model = &check(&mut tree, &source, &environment).model;
        let library =
            Unit { source: &source, program: &tree, model, compares_case: false, ..*unit };
        let mut report = ConversionReport::new("");
        let mut importer = Importer::new(&library, program, &mut report);
        importer.is_library = true;
        importer.library_routines();
    }
    std::mem::take(&mut program.order)
}

struct Importer<'a> {
    unit: &'a Unit<'a>,
    model: &'a Model,
    vocabulary: &'static ImportVocabulary,
    program: &'a mut Program,
    report: &'a mut ConversionReport,
    comments: CommentQueue<'a>,
    is_library: bool,
    library: HashMap<String, RoutineId>,

    /// The expression that each variable or constant symbol is imported as.
    values: HashMap<SymbolId, Expr>,
    routines: HashMap<SymbolId, RoutineId>,
    labels: HashMap<SymbolId, GotoLabel>,
    records: HashMap<TypeId, RecordId>,
    /// The spelling of each record field in its declaration, by normalised name.
    field_names: HashMap<String, String>,

    current: RoutineImport,
    /// The current nesting depth: the number of operators around the expression being imported, or
    /// of records around the type being imported.
    depth: usize,
    /// How many times a long expression has been split so far, with a part saved in a temporary.
    cuts: usize,
    /// The side effects of the routines imported so far.
    effects: Effects,
    /// The routines whose effects are complete, because all their callees were imported first.
    known: Set<RoutineId>,
}

/// The importer's state inside the routine that it is importing.
struct RoutineImport {
    routine: RoutineId,
    /// The routine's symbol in the checker's model. The main program may have one too.
    symbol: Option<SymbolId>,
    /// The variable that holds the function's result, if the source sets it as in `f := x`.
    result: Option<Expr>,
    in_loop: bool,
    can_break: bool,
    /// The variables of the blocks that are still open. When a block ends, its variables move to
    /// `spare`, for a later block to reuse.
    open: Vec<VariableId>,
    spare: Vec<VariableId>,
}

impl RoutineImport {
    fn new(routine: RoutineId, symbol: Option<SymbolId>) -> Self {
        Self {
            routine,
            symbol,
            result: None,
            in_loop: false,
            can_break: false,
            open: Vec::new(),
            spare: Vec::new(),
        }
    }
}

impl<'a> Importer<'a> {
    fn new(unit: &'a Unit, program: &'a mut Program, report: &'a mut ConversionReport) -> Self {
        let usual = &unit.conversion.vocabulary;
        let vocabulary = (usual.variant)(&unit.model.rules).unwrap_or(usual);
        Self {
            unit,
            model: unit.model,
            vocabulary,
            program,
            report,
            comments: CommentQueue::new(unit, vocabulary),
            is_library: false,
            library: HashMap::new(),
            values: HashMap::new(),
            routines: HashMap::new(),
            labels: HashMap::new(),
            records: HashMap::new(),
            field_names: HashMap::new(),
            current: RoutineImport::new(RoutineId::MAIN, None),
            depth: 0,
            cuts: 0,
            effects: Effects::default(),
            known: Set::new(),
        }
    }

    fn learn_effects(&mut self, routine: RoutineId) {
        while self.effects.learn(self.program, routine) {}
        let mut unknown = self.effects.of_routine(routine).calls.difference(&self.known);
        unknown.remove(&routine);
        self.known.extend(unknown.is_empty().then_some(routine));
    }

    fn span(&self, span: Span) -> Span {
        if self.is_library { Span::default() } else { span }
    }

    /// Reports a construct as unconvertible, and returns a placeholder so that importing can go on.
    fn reject(&mut self, span: Span, obstacle: ConversionObstacle) -> Expr {
        self.report.reject(span, obstacle);
        Expr::integer(0, span)
    }
}
