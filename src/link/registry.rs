//! Things that everyone in the process who names the same key must share, such as a port and its lock.

use std::collections::BTreeMap;
use std::convert::Infallible;
use std::ops::Deref;
use std::sync::Arc;

use parking_lot::Mutex;

pub(crate) struct Registry<K, V>(Mutex<BTreeMap<K, Arc<V>>>);

/// A share in a registry's value. The last one to go drops the value, with the registry locked: whoever
/// asks for the key next finds the port either shared or free.
pub(crate) struct Lease<K: Ord + 'static, V: 'static> {
    registry: &'static Registry<K, V>,
    key: K,
    /// `None` only during the drop.
    value: Option<Arc<V>>,
}

impl<K: Ord + Clone, V> Registry<K, V> {
    pub const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    /// `create` runs with the registry locked, so it must not wait for a device.
    pub fn lease<E>(&'static self, key: K, create: impl FnOnce() -> Result<V, E>) -> Result<Lease<K, V>, E> {
        let mut values = self.0.lock();
        let value = match values.get(&key) {
            Some(value) => Arc::clone(value),
            None => Arc::new(create()?),
        };
        values.insert(key.clone(), Arc::clone(&value));
        Ok(Lease { registry: self, key, value: Some(value) })
    }

    /// As [`Self::lease`], for a value that can always be made.
    pub fn share(&'static self, key: K, create: impl FnOnce() -> V) -> Lease<K, V> {
        let Ok(lease) = self.lease(key, || Ok::<_, Infallible>(create()));
        lease
    }
}

impl<K: Ord + Clone, V> Clone for Lease<K, V> {
    fn clone(&self) -> Self {
        Self { registry: self.registry, key: self.key.clone(), value: self.value.clone() }
    }
}

impl<K: Ord, V> Deref for Lease<K, V> {
    type Target = V;

    fn deref(&self) -> &V {
        self.value.as_ref().expect("a lease holds its value until it is dropped")
    }
}

impl<K: Ord, V> Drop for Lease<K, V> {
    fn drop(&mut self) {
        let mut values = self.registry.0.lock();
        self.value = None;
        if values.get(&self.key).is_some_and(|value| Arc::strong_count(value) == 1) {
            values.remove(&self.key);
        }
        if values.is_empty() {
            // An emptied map keeps its root node, which an unload would leak.
            *values = BTreeMap::new();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_shared_while_a_lease_lives_and_made_anew_afterwards() {
        static NAMES: Registry<u8, &str> = Registry::new();
        let lease = |name| NAMES.share(1, || name);
        let first = lease("first");
        let second = lease("second");
        drop(first);
        assert_eq!(*lease("third"), "first");
        drop(second);
        assert_eq!(*lease("fourth"), "fourth");
    }
}
