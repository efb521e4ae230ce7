//! A map kept as a sorted list. Ours are small, and each kind of `BTreeMap` costs 3 kB of download.

use std::borrow::Borrow;

#[derive(Clone, Debug, PartialEq)]
pub struct SortedMap<K, V>(Vec<(K, V)>);

impl<K, V> Default for SortedMap<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K, V> SortedMap<K, V> {
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    pub fn iter(&self) -> std::slice::Iter<'_, (K, V)> {
        self.0.iter()
    }

    pub fn retain(&mut self, keep: impl Fn(&K) -> bool) {
        self.0.retain(|(key, _)| keep(key));
    }
}

impl<K: Ord, V> SortedMap<K, V> {
    fn find<Q: Ord + ?Sized>(&self, key: &Q) -> Result<usize, usize>
    where
        K: Borrow<Q>,
    {
        self.0.binary_search_by(|(own, _)| own.borrow().cmp(key))
    }

    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        self.find(key).ok().map(|index| &self.0[index].1)
    }

    pub fn get_mut(&mut self, key: &K) -> Option<&mut V> {
        self.find(key).ok().map(|index| &mut self.0[index].1)
    }

    pub fn has(&self, key: &K) -> bool {
        self.find(key).is_ok()
    }

    /// Gives the value that was there.
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match self.find(&key) {
            Ok(index) => return Some(std::mem::replace(&mut self.0[index].1, value)),
            Err(index) => self.0.insert(index, (key, value)),
        }
        None
    }

    pub fn or_insert(&mut self, key: K, value: &dyn Fn() -> V) -> &mut V {
        let index = self.find(&key).unwrap_or_else(|index| {
            self.0.insert(index, (key, value()));
            index
        });
        &mut self.0[index].1
    }

    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        self.find(key).ok().map(|index| self.0.remove(index).1)
    }

    /// Where both have a key, the other's value wins.
    pub fn merge(&mut self, other: Self) {
        for (key, value) in other.0 {
            self.insert(key, value);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn it_does_what_the_standard_map_does() {
        let (mut random, mut ours, mut theirs) =
            (fastrand::Rng::with_seed(1), SortedMap::new(), BTreeMap::new());
        for value in 0..2000 {
            match (random.u8(..30), random.u8(..3)) {
                (key, 0) => assert_eq!(ours.insert(key, value), theirs.insert(key, value)),
                (key, 1) => assert_eq!(ours.remove(&key), theirs.remove(&key)),
                (key, _) => {
                    assert_eq!(ours.or_insert(key, &|| value), theirs.entry(key).or_insert(value))
                }
            }
            assert!(ours.iter().copied().eq(theirs.clone()));
        }
    }
}
