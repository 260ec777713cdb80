//! The variables on the board: which of them have values, and what a statement changed.
//!
//! The run tells where it writes, so a row costs the same whatever the size of an array.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use super::VALUE_ROOM;
use crate::frontend::ast::{SymbolId, TypeId};
use crate::frontend::check::{Model, Symbol, SymbolKind};
use crate::runtime::Word;
use crate::tools::observe::{Memory, Object, Observed, Observer, Variable, overlap};

/// An array or a record with more parts in use than this is only told by its changes.
const MOST_PARTS: usize = 20;
/// The most changes that one cell lists.
const MOST_CHANGES: usize = 3;
const MOST_COLUMNS: usize = 100;

/// One variable. Those that have one name in the blocks of one routine share it.
#[derive(Default)]
pub struct Column {
    /// Empty for the variables that the program creates, which have no names.
    pub name: String,
    /// Empty for the main program.
    pub routine: String,
    /// The elements and fields that had a value, by their paths, with their distances from its start.
    pub parts: HashMap<String, Word>,
    pub has_too_many_parts: bool,
}

pub struct Entry {
    pub column: usize,
    /// Of an element or a field, as in `[3].nota`.
    pub path: Option<String>,
    pub text: String,
    pub is_changed: bool,
    /// Whether the text is a list of changes, as in `v[3] = 7`, rather than a value.
    pub is_list: bool,
}

/// The variables to show, each as `name` or `routine.name`. An empty one shows all.
#[derive(Default)]
pub struct Selection(Vec<String>);

impl Selection {
    /// Fails with the first of `names` that is no variable's.
    pub fn new<'n>(program: &Observed, names: &[&'n str]) -> Result<Self, &'n str> {
        let model = program.model();
        let known: Vec<_> = Self::variables(program).flat_map(|it| keys(model, it)).collect();
        let key = |&name: &&'n str| {
            Some(model.rules.key(name)).filter(|key| known.contains(key)).ok_or(name)
        };
        names.iter().map(key).collect::<Result<_, _>>().map(Self)
    }

    /// All that could be selected.
    pub fn variables<'p>(program: &'p Observed) -> impl Iterator<Item = &'p Symbol> {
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

pub struct Board {
    selection: Selection,
    columns: Vec<Column>,
    positions: HashMap<(Option<SymbolId>, String), usize>,
    lacks_variables: bool,
    /// By address, the words that have been given a value, as they were last shown.
    known: BTreeMap<Word, Word>,
    /// Since the last row.
    writes: Vec<Range<Word>>,
}

impl Board {
    pub fn new(selection: Selection) -> Self {
        let (columns, positions, known, writes) = Default::default();
        Self { selection, columns, positions, lacks_variables: false, known, writes }
    }

    /// The columns, and whether some were left out.
    pub fn finish(self) -> (Vec<Column>, bool) {
        (self.columns, self.lacks_variables)
    }

    pub fn note_write(&mut self, observer: &Observer, ty: TypeId, address: Word) {
        self.note_extent(address..address.saturating_add(observer.program.model().types.words(ty)));
    }

    /// For the call at `depth`, which is starting.
    pub fn note_arguments(&mut self, observer: &Observer, depth: usize) {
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

    /// The storage of a new variable may have been another's.
    pub fn forget(&mut self, observer: &Observer, variable: Option<Variable>) {
        if let Some(object) = variable.and_then(|variable| variable.object()) {
            self.known.extract_if(observer.memory().extent(object), |_, _| true).for_each(drop);
        }
    }

    fn note_extent(&mut self, extent: Range<Word>) {
        if self.writes.last() != Some(&extent) {
            self.writes.push(extent);
        }
    }

    /// The cells of a row, for the calls at the depths in `shown`. The last of them may be starting.
    pub fn read(&mut self, observer: &Observer, shown: &[usize], is_starting: bool) -> Vec<Entry> {
        let (memory, model) = (observer.memory(), observer.program.model());
        let mut variables = Vec::new();
        for &depth in shown.iter().filter(|&&depth| depth < observer.calls().len()) {
            let is_new = is_starting && Some(&depth) == shown.last();
            let chosen = observer.variables(depth).into_iter().filter(|variable| {
                self.selection.includes(model, variable.symbol) && !model.types.is_file(variable.ty)
            });
            variables.extend(chosen.map(|variable| (variable, is_new)));
        }
        let extent = |variable: &Variable| variable.object().map(|object| memory.extent(object));
        let owned: Vec<_> = variables
            .iter()
            .filter(|(it, _)| !it.is_reference())
            .filter_map(|(it, _)| extent(it))
            .collect();
        // An array has its columns once, under the name of the variable that it is.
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
                    let text = observer.text_of(&variable, VALUE_ROOM);
                    entries.push(Entry {
                        column,
                        path: None,
                        text,
                        is_changed: is_new,
                        is_list: false,
                    });
                }
            }
        }
        entries.extend(self.read_created(memory, model, &mut seen));
        self.known.extend(seen.into_iter().map(|object| (object.address, object.word)));
        self.writes.clear();
        entries
    }

    fn column(&mut self, model: &Model, owner: Option<SymbolId>, name: &str) -> Option<usize> {
        let key = (owner, model.rules.key(name));
        if !self.positions.contains_key(&key) && self.columns.len() == MOST_COLUMNS {
            self.lacks_variables = true;
            return None;
        }
        Some(*self.positions.entry(key).or_insert_with(|| {
            let routine = owner.map(|owner| model[owner].name.clone()).unwrap_or_default();
            self.columns.push(Column { name: name.to_owned(), routine, ..Column::default() });
            self.columns.len() - 1
        }))
    }

    /// None if the simple value `object` was never given one.
    fn entry(
        &self,
        memory: Memory,
        column: usize,
        path: Option<String>,
        object: Object,
        seen: &mut Vec<Object>,
    ) -> Option<Entry> {
        let extent = memory.extent(object);
        let is_written = self.writes.iter().any(|write| overlap(write, &extent));
        let is_changed = is_written || *self.known.get(&object.address)? != object.word;
        seen.push(object);
        Some(Entry {
            column,
            path,
            text: memory.text(object, VALUE_ROOM),
            is_changed,
            is_list: false,
        })
    }

    fn read_aggregate(
        &mut self,
        memory: Memory,
        column: usize,
        whole: Object,
        entries: &mut Vec<Entry>,
        seen: &mut Vec<Object>,
    ) {
        let extent = memory.extent(whole);
        let written = self.written_leaves(memory, whole);
        seen.extend(written.iter().map(|&(_, leaf)| leaf));
        if !written.is_empty() {
            let is_list = !self.writes.contains(&extent);
            let text = match is_list {
                true => changes(memory, &self.columns[column].name, &written),
                false => memory.text(whole, VALUE_ROOM),
            };
            entries.push(Entry { column, path: None, text, is_changed: true, is_list });
        }
        if self.columns[column].has_too_many_parts {
            return;
        }
        let earlier = self.known.range(extent).take(MOST_PARTS + 1);
        let earlier = earlier.flat_map(|(&at, _)| memory.leaves(whole, &(at..at + 1), MOST_PARTS));
        let leaves: BTreeMap<_, _> = earlier.chain(written).collect();
        for (path, leaf) in leaves {
            self.columns[column].parts.entry(path.clone()).or_insert(leaf.address - whole.address);
            entries.extend(self.entry(memory, column, Some(path), leaf, seen));
        }
        self.columns[column].has_too_many_parts = self.columns[column].parts.len() > MOST_PARTS;
    }

    fn written_leaves(&self, memory: Memory, whole: Object) -> Vec<(String, Object)> {
        let leaves =
            self.writes.iter().flat_map(|range| memory.leaves(whole, range, MOST_PARTS + 1));
        leaves.take(MOST_PARTS + 1).collect()
    }

    /// The changes to the variables that only pointers reach.
    fn read_created(
        &mut self,
        memory: Memory,
        model: &Model,
        seen: &mut Vec<Object>,
    ) -> Option<Entry> {
        let written = self.writes.iter().filter_map(|range| {
            let (name, whole) = memory.created_at(range.start)?;
            let leaves = memory.leaves(whole, range, MOST_PARTS).into_iter();
            Some(leaves.map(move |(path, leaf)| (format!("{name}{path}"), leaf)))
        });
        let written: Vec<_> = written.flatten().collect();
        seen.extend(written.iter().map(|&(_, leaf)| leaf));
        if written.is_empty() || !self.selection.0.is_empty() {
            return None;
        }
        let (column, text) = (self.column(model, None, "")?, changes(memory, "", &written));
        Some(Entry { column, path: None, text, is_changed: true, is_list: true })
    }
}

/// As in `v[1] = 5, v[2] = 3`.
fn changes(memory: Memory, name: &str, leaves: &[(String, Object)]) -> String {
    let change =
        |(path, leaf): &(String, _)| format!("{name}{path} = {}", memory.text(*leaf, VALUE_ROOM));
    let more = (leaves.len() > MOST_CHANGES).then(|| "…".to_owned());
    leaves.iter().take(MOST_CHANGES).map(change).chain(more).collect::<Vec<_>>().join(", ")
}
