//! Where text is stored.

/// A store of text by key, such as `localStorage`.
pub trait Shelf {
    fn keys(&self) -> Vec<String>;
    fn read(&self, key: &str) -> Option<String>;
    /// Whether it was stored.
    fn write(&self, key: &str, text: &str) -> bool;
    fn remove(&self, key: &str);
}
