//! Tracks the variables of a trace: which have been assigned, and what each statement changed.
//!
//! The run reports the address of each write, so a row's cost does not depend on array sizes.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use super::MAX_VALUE_LENGTH;
use crate::frontend::ast::{SymbolId, TypeId};
use crate::frontend::check::{Model, Symbol, SymbolKind};
use crate::runtime::Word;
use crate::tools::observe::{
    Memory, MemoryObject, ObservedProgram, ObservedVariable, RunObserver, overlap,
};

/// An array or a record with more assigned parts than this shows only a list of its changes.
const MAX_PARTS: usize = 20;
/// The most changed elements or fields that one cell of the trace table lists.
const MAX_CHANGES: usize = 3;
const MAX_COLUMNS: usize = 100;

/// The trace column of one variable. Same-named variables in the blocks of one routine share it.
#[derive(Default)]
pub struct Column {
    /// The variable's name. Empty for the column of heap variables, which have no names.
    pub name: String,
    /// The routine that declares the variable. Empty for the main program.
    pub routine: String,
    /// The path of each element or field that was assigned, with its offset in the variable.
    pub parts: HashMap<String, Word>,
    pub has_too_many_parts: bool,
}

pub struct VariableCell {
    pub column: usize,
    /// The path of the element or field shown, as in `[3].nota`. `None` for the whole variable.
    pub path: Option<String>,
    pub text: String,
    pub is_changed: bool,
    /// Whether the cell's text is a list of changes, as in `v[3] = 7`, rather than a value.
    pub is_list: bool,
}

/// The variables to show, each as `name` or `routine.name`. An empty selection shows all.
#[derive(Default)]
pub struct Selection(Vec<String>);

impl Selection {
    /// Selects the variables in `names`. Fails with the first name that is not a variable.
    pub fn new<'n>(program: &ObservedProgram, names: &[&'n str]) -> Result<Self, &'n str> {
        let model = program.model();
        let known: Vec<_> = Self::variables(program).flat_map(|it| keys(model, it)).collect();
        let key = |&name: &&'n str| {
            Some(model.rules.key(name)).filter(|key| known.contains(key)).ok_or(name)
        };
        names.iter().map(key).collect::<Result<_, _>>().map(Self)
    }

    /// All the variables that can be selected.
    pub fn variables<'p>(program: &'p ObservedProgram) -> impl Iterator<Item = &'p Symbol> {
        let stored = program.probes.bindings.iter().filter(|binding| binding.storage.is_some());
        stored.map(|binding| &program.model()[binding.symbol]).filter(|it| !it.name.is_empty())
    }

    fn includes(&self, model: &Model, symbol: &Symbol) -> bool {
        self.0.is_empty() || keys(model, symbol).any(|key| self.0.contains(&key))
    }
}

fn keys(model: &Model, variable: &Symbol) -> impl Iterator<Item = String> {
    let qualified = variable.owner.map(|owner| format!("{}.{}", model[owner].name, variable.name));
    qualified.into_iter().chain([variable.name.clone()]).map(|name| model.rules.key(&name))
}

pub struct VariableTracker {
    selection: Selection,
    columns: Vec<Column>,
    positions: HashMap<(Option<SymbolId>, String), usize>,
    has_omitted_variables: bool,
    /// The value that the trace last showed for each assigned word of VM memory, by address.
    known: BTreeMap<Word, Word>,
    /// The ranges of VM memory that the program has written since the last row of the trace.
    writes: Vec<Range<Word>>,
}

impl VariableTracker {
    pub fn new(selection: Selection) -> Self {
        let (columns, positions, known, writes) = Default::default();
        Self { selection, columns, positions, has_omitted_variables: false, known, writes }
    }

    /// The columns, and whether some were left out.
    pub fn finish(self) -> (Vec<Column>, bool) {
        (self.columns, self.has_omitted_variables)
    }

    pub fn note_write(&mut self, observer: &RunObserver, ty: TypeId, address: Word) {
        self.note_extent(address..address.saturating_add(observer.program.model().types.words(ty)));
    }

    /// Records the arguments of the call at `depth`, which is starting, as writes.
    pub fn note_arguments(&mut self, observer: &RunObserver, depth: usize) {
        for variable in observer.variables(depth).into_iter().filter(|it| !it.is_reference()) {
            self.forget(observer, Some(variable));
            let is_bound = matches!(variable.symbol.kind, SymbolKind::Constant(..));
            if let Some(object) = variable.object()
                && (is_bound || variable.symbol.passing.is_some())
            {
                self.note_extent(observer.memory().extent(object));
            }
        }
    }

    /// Marks a new variable as unassigned, since its storage may have been another variable's.
    pub fn forget(&mut self, observer: &RunObserver, variable: Option<ObservedVariable>) {
        if let Some(object) = variable.and_then(|variable| variable.object()) {
            self.known.extract_if(observer.memory().extent(object), |_, _| true).for_each(drop);
        }
    }

    fn note_extent(&mut self, extent: Range<Word>) {
        if self.writes.last() != Some(&extent) {
            self.writes.push(extent);
        }
    }

    /// The variable cells of a row, for the calls at the depths in `shown`. `is_starting` says
    /// whether the last of those calls has just been entered.
    pub fn read(
        &mut self,
        observer: &RunObserver,
        shown: &[usize],
        is_starting: bool,
    ) -> Vec<VariableCell> {
        let (memory, model) = (observer.memory(), observer.program.model());
        let mut variables = Vec::new();
        for &depth in shown.iter().filter(|&&depth| depth < observer.calls().len()) {
            let is_new = is_starting && Some(&depth) == shown.last();
            let chosen = observer.variables(depth).into_iter().filter(|variable| {
                self.selection.includes(model, variable.symbol) && !model.types.is_file(variable.ty)
            });
            variables.extend(chosen.map(|variable| (variable, is_new)));
        }
        let extent =
            |variable: &ObservedVariable| variable.object().map(|object| memory.extent(object));
        let owned: Vec<_> = variables
            .iter()
            .filter(|(it, _)| !it.is_reference())
            .filter_map(|(it, _)| extent(it))
            .collect();
        // An array passed by reference is shown once, under the name of the caller's variable.
        variables.retain(|(variable, _)| {
            let is_shown = |part| owned.iter().any(|whole| overlap(whole, &part));
            !(variable.is_reference()
                && memory.has_parts(variable.ty)
                && extent(variable).is_some_and(is_shown))
        });

        // A variable of an inner block takes the column of the one that it hides.
        let mut placed = BTreeMap::new();
        for (variable, is_new) in variables {
            let Symbol { owner, name, .. } = variable.symbol;
            placed.extend(self.column(model, *owner, name).map(|at| (at, (variable, is_new))));
        }
        let (mut entries, mut seen) = (Vec::new(), Vec::new());
        for (column, (variable, is_new)) in placed {
            match variable.object() {
                Some(object) if memory.has_parts(object.ty) => {
                    self.read_aggregate(memory, column, object, &mut entries, &mut seen)
                }
                Some(object) => entries.extend(self.entry(memory, column, None, object, &mut seen)),
                None => {
                    let text = observer.text_of(&variable, MAX_VALUE_LENGTH);
                    entries.push(VariableCell {
                        column,
                        path: None,
                        text,
                        is_changed: is_new,
                        is_list: false,
                    });
                }
            }
        }
        entries.extend(self.read_heap_changes(memory, model, &mut seen));
        self.known.extend(seen.into_iter().map(|object| (object.address, object.word)));
        self.writes.clear();
        entries
    }

    fn column(&mut self, model: &Model, owner: Option<SymbolId>, name: &str) -> Option<usize> {
        let key = (owner, model.rules.key(name));
        if !self.positions.contains_key(&key) && self.columns.len() == MAX_COLUMNS {
            self.has_omitted_variables = true;
            return None;
        }
        Some(*self.positions.entry(key).or_insert_with(|| {
            let routine = owner.map(|owner| model[owner].name.clone()).unwrap_or_default();
            self.columns.push(Column { name: name.to_owned(), routine, ..Column::default() });
            self.columns.len() - 1
        }))
    }

    /// The cell for the scalar `object`. `None` if it has never been assigned.
    fn entry(
        &self,
        memory: Memory,
        column: usize,
        path: Option<String>,
        object: MemoryObject,
        seen: &mut Vec<MemoryObject>,
    ) -> Option<VariableCell> {
        let is_written = self.writes.iter().any(|write| memory.reaches(object, write));
        let is_changed = is_written || *self.known.get(&object.address)? != object.word;
        seen.push(object);
        Some(VariableCell {
            column,
            path,
            text: memory.text(object, MAX_VALUE_LENGTH),
            is_changed,
            is_list: false,
        })
    }

    fn read_aggregate(
        &mut self,
        memory: Memory,
        column: usize,
        whole: MemoryObject,
        entries: &mut Vec<VariableCell>,
        seen: &mut Vec<MemoryObject>,
    ) {
        let extent = memory.extent(whole);
        let written = self.written_leaves(memory, whole);
        seen.extend(written.iter().map(|&(_, leaf)| leaf));
        if !written.is_empty() {
            let is_list = !self.writes.contains(&extent);
            let text = match is_list {
                true => changes(memory, &self.columns[column].name, &written),
                false => memory.text(whole, MAX_VALUE_LENGTH),
            };
            entries.push(VariableCell { column, path: None, text, is_changed: true, is_list });
        }
        if self.columns[column].has_too_many_parts {
            return;
        }
        let earlier = self.known.range(extent).take(MAX_PARTS + 1);
        let earlier = earlier.flat_map(|(&at, _)| memory.leaves(whole, &(at..at + 1), MAX_PARTS));
        let leaves: BTreeMap<_, _> = earlier.chain(written).collect();
        for (path, leaf) in leaves {
            self.columns[column].parts.entry(path.clone()).or_insert(leaf.address - whole.address);
            entries.extend(self.entry(memory, column, Some(path), leaf, seen));
        }
        self.columns[column].has_too_many_parts = self.columns[column].parts.len() > MAX_PARTS;
    }

    fn written_leaves(&self, memory: Memory, whole: MemoryObject) -> Vec<(String, MemoryObject)> {
        let leaves =
            self.writes.iter().flat_map(|range| memory.leaves(whole, range, MAX_PARTS + 1));
        leaves.take(MAX_PARTS + 1).collect()
    }

    /// The cell that lists the changes to heap variables, as in `@1.valor = 5`.
    fn read_heap_changes(
        &mut self,
        memory: Memory,
        model: &Model,
        seen: &mut Vec<MemoryObject>,
    ) -> Option<VariableCell> {
        let written = self.writes.iter().filter_map(|range| {
            let (name, whole) = memory.heap_variable_at(range.start)?;
            let leaves = memory.leaves(whole, range, MAX_PARTS).into_iter();
            Some(leaves.map(move |(path, leaf)| (format!("{name}{path}"), leaf)))
        });
        let written: Vec<_> = written.flatten().collect();
        seen.extend(written.iter().map(|&(_, leaf)| leaf));
        if written.is_empty() || !self.selection.0.is_empty() {
            return None;
        }
        let (column, text) = (self.column(model, None, "")?, changes(memory, "", &written));
        Some(VariableCell { column, path: None, text, is_changed: true, is_list: true })
    }
}

/// Formats a list of changes, as in `v[1] = 5, v[2] = 3`.
fn changes(memory: Memory, name: &str, leaves: &[(String, MemoryObject)]) -> String {
    let change = |(path, leaf): &(String, _)| {
        format!("{name}{path} = {}", memory.text(*leaf, MAX_VALUE_LENGTH))
    };
    let more = (leaves.len() > MAX_CHANGES).then(|| "…".to_owned());
    leaves.iter().take(MAX_CHANGES).map(change).chain(more).collect::<Vec<_>>().join(", ")
}
