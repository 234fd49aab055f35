//! A property list, stored so that any property is found at once.

use rustc_hash::FxHashMap;

use super::Symbol;
use crate::meter::Charge;
use crate::value::Value;

struct Property {
    name: Value,
    value: Value,
    /// Rises with each new property, and gives the list its order.
    serial: u64,
}

#[derive(Default)]
pub(crate) struct Properties(Option<Box<Table>>);

struct Table {
    /// Names that differ only in case share a symbol, and are told apart while case matters.
    by_name: FxHashMap<Symbol, Vec<Property>>,
    serial: u64,
    count: usize,
    charge: Charge,
}

impl Table {
    fn recount(&mut self, count: usize) {
        self.count = count;
        self.charge.set(size_of::<Self>() + count * (size_of::<Property>() + 96));
    }
}

/// In each method, `matches` picks the wanted name from those that share the symbol `key`.
impl Properties {
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    #[inline]
    pub fn get(&self, key: Symbol, matches: impl Fn(&Value) -> bool) -> Option<&Value> {
        let found = self.0.as_ref()?.by_name.get(&key)?.iter().find(|property| matches(&property.name))?;
        Some(&found.value)
    }

    pub fn put(&mut self, key: Symbol, matches: impl Fn(&Value) -> bool, name: &Value, value: &Value) {
        let new = || Box::new(Table { by_name: FxHashMap::default(), serial: 0, count: 0, charge: Charge::new(0) });
        let table = self.0.get_or_insert_with(new);
        let namesakes = table.by_name.entry(key).or_insert_with(|| Vec::with_capacity(1));
        if let Some(property) = namesakes.iter_mut().find(|property| matches(&property.name)) {
            property.value = value.clone();
            return;
        }
        table.serial += 1;
        namesakes.push(Property { name: name.clone(), value: value.clone(), serial: table.serial });
        table.recount(table.count + 1);
    }

    pub fn remove(&mut self, key: Symbol, matches: impl Fn(&Value) -> bool) {
        let Some(table) = &mut self.0 else { return };
        let Some(namesakes) = table.by_name.get_mut(&key) else { return };
        let Some(index) = namesakes.iter().position(|property| matches(&property.name)) else { return };
        namesakes.remove(index);
        if namesakes.is_empty() {
            table.by_name.remove(&key);
        }
        table.recount(table.count - 1);
        if table.count == 0 {
            self.0 = None;
        }
    }

    /// Names and values, the oldest first.
    pub fn pairs(&self) -> Vec<[Value; 2]> {
        let mut all: Vec<&Property> = self.0.iter().flat_map(|table| table.by_name.values().flatten()).collect();
        all.sort_unstable_by_key(|property| property.serial);
        all.into_iter().map(|property| [property.name.clone(), property.value.clone()]).collect()
    }

    pub fn keys(&self) -> impl Iterator<Item = Symbol> {
        self.0.iter().flat_map(|table| table.by_name.keys().copied())
    }
}
