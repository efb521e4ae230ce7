//! Reads the objects of a job field by field, checking each value as it goes.
//!
//! A field that no reader asks for is an error, so a misspelt limit cannot vanish.

use serde_json::{Map, Value};

use super::spec::{Count, Spec};
use super::{Fault, Problem};

/// Of one job or message.
const MOST_BYTES: usize = 4_000_000;

pub fn json(text: &str) -> Result<Value, Fault> {
    let malformed = |why: String| Fault::new("", Problem::Malformed(why));
    if text.len() > MOST_BYTES {
        return Err(malformed(format!("a job holds at most {MOST_BYTES} bytes")));
    }
    serde_json::from_str(text.trim_start_matches('\u{feff}'))
        .map_err(|error| malformed(error.to_string()))
}

/// A JSON object of a job. A field that is `null` is absent.
pub struct Object<'a> {
    /// For an item of a list, the list's path.
    path: &'static str,
    row: Option<usize>,
    fields: &'a Map<String, Value>,
    asked: Vec<&'static str>,
    /// How many of them it has. Each is asked for once.
    found: usize,
    /// A missing field is reported last: it may be there under a misspelt name.
    missing: Option<Fault>,
}

impl<'a> Object<'a> {
    /// Reads `value`, which stands at `path`, and refuses whatever `read` leaves unread.
    pub fn read<T>(
        path: &'static str,
        row: Option<usize>,
        value: &'a Value,
        read: impl FnOnce(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        let fields =
            value.as_object().ok_or_else(|| Fault::new(path, Problem::NotA("an object")))?;
        let mut object =
            Self { path, row, fields, asked: Vec::with_capacity(24), found: 0, missing: None };
        let result = read(&mut object)?;
        object.finish().map(|()| result)
    }

    fn finish(self) -> Result<(), Fault> {
        let mut unasked = self.fields.keys().filter(|key| !self.asked.contains(&key.as_str()));
        match (self.found < self.fields.len()).then(|| unasked.next()).flatten() {
            Some(key) => Err(self.fault(key, Problem::UnknownField(self.asked.clone()))),
            None => self.missing.map_or(Ok(()), Err),
        }
    }

    pub fn fault(&self, key: &str, problem: Problem) -> Fault {
        match self.row {
            Some(row) => Fault::new(self.path, problem).in_row(row).in_column(key),
            None if self.path.is_empty() => Fault::new(key, problem),
            None => Fault::new(&format!("{}.{key}", self.path), problem),
        }
    }

    /// The value at the last part of `path`.
    pub fn get(&mut self, path: &'static str) -> Option<&'a Value> {
        let key = key_of(path);
        debug_assert!(!self.asked.contains(&key), "{key}");
        self.asked.push(key);
        let value =
            if self.found < self.fields.len() { self.fields.get(key)? } else { return None };
        self.found += 1;
        (!value.is_null()).then_some(value)
    }

    pub fn has(&self, path: &str) -> bool {
        self.fields.get(key_of(path)).is_some_and(|value| !value.is_null())
    }

    /// Notes that a needed field is absent. The read fails when it ends.
    pub fn miss(&mut self, path: &str) {
        if self.missing.is_none() {
            self.missing = Some(self.fault(key_of(path), Problem::Missing));
        }
    }

    pub fn optional(&mut self, spec: &Spec) -> Result<Option<f64>, Fault> {
        let checked = self.get(spec.column.unwrap_or(spec.path)).map(|value| number(spec, value));
        checked.transpose()
    }

    pub fn number(&mut self, spec: &Spec) -> Result<f64, Fault> {
        Ok(self.optional(spec)?.unwrap_or_else(|| {
            self.miss(spec.column.unwrap_or(spec.path));
            f64::NAN
        }))
    }

    pub fn optional_text(&mut self, key: &'static str) -> Result<Option<String>, Fault> {
        let Some(value) = self.get(key) else { return Ok(None) };
        let text = value.as_str().ok_or_else(|| self.fault(key, Problem::NotA("text")))?;
        Ok(Some(text.into()))
    }

    pub fn text(&mut self, key: &'static str) -> Result<String, Fault> {
        Ok(self.optional_text(key)?.unwrap_or_else(|| {
            self.miss(key);
            String::new()
        }))
    }

    pub fn flag(&mut self, key: &'static str) -> Result<bool, Fault> {
        let value = self.get(key).map_or(Some(false), Value::as_bool);
        value.ok_or_else(|| self.fault(key, Problem::NotA("true or false")))
    }

    pub fn optional_choice<T: Copy>(
        &mut self,
        key: &'static str,
        options: &[(&str, T)],
    ) -> Result<Option<T>, Fault> {
        let Some(value) = self.get(key) else { return Ok(None) };
        match options.iter().find(|(name, _)| value == name) {
            Some((_, option)) => Ok(Some(*option)),
            None => {
                let names: Vec<_> = options.iter().map(|(name, _)| *name).collect();
                Err(self.fault(key, Problem::NotOneOf(names.join(", "))))
            }
        }
    }

    pub fn choice<T: Copy>(
        &mut self,
        key: &'static str,
        options: &[(&str, T)],
    ) -> Result<T, Fault> {
        self.optional_choice(key, options)?.ok_or_else(|| self.fault(key, Problem::Missing))
    }

    /// The object at `path`, if there is one.
    pub fn object<T>(
        &mut self,
        path: &'static str,
        read: impl FnOnce(&mut Self) -> Result<T, Fault>,
    ) -> Result<Option<T>, Fault> {
        self.get(path).map(|value| Self::read(path, None, value, read)).transpose()
    }

    /// The items of a list, each read by `read`; nothing if the list is absent.
    pub fn optional_list<T>(
        &mut self,
        count: &Count,
        read: impl Fn(usize, &'a Value) -> Result<T, Fault>,
    ) -> Result<Option<Vec<T>>, Fault> {
        let Some(value) = self.get(count.path) else { return Ok(None) };
        let items =
            value.as_array().ok_or_else(|| Fault::new(count.path, Problem::NotA("a list")))?;
        count.check(items.len())?;
        let item = |(row, item)| read(row, item).map_err(|fault| fault.in_row(row));
        items.iter().enumerate().map(item).collect::<Result<_, _>>().map(Some)
    }

    pub fn list<T>(
        &mut self,
        count: &Count,
        read: impl Fn(usize, &'a Value) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        Ok(self.optional_list(count, read)?.unwrap_or_else(|| {
            self.miss(count.path);
            Vec::new()
        }))
    }

    /// A list of objects.
    pub fn objects<T>(
        &mut self,
        count: &Count,
        read: fn(&mut Self) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        self.list(count, |row, item| Self::read(count.path, Some(row), item, read))
    }

    /// From one to `most` numbers, if the list is there.
    pub fn optional_numbers(
        &mut self,
        spec: &Spec,
        most: usize,
    ) -> Result<Option<Vec<f64>>, Fault> {
        self.optional_list(&Count { path: spec.path, min: 1, max: most }, |_, item| {
            number(spec, item)
        })
    }

    pub fn numbers(&mut self, spec: &Spec, most: usize) -> Result<Vec<f64>, Fault> {
        self.list(&Count { path: spec.path, min: 1, max: most }, |_, item| number(spec, item))
    }
}

fn key_of(path: &str) -> &str {
    path.bytes().rposition(|byte| byte == b'.').map_or(path, |dot| &path[dot + 1..])
}

pub fn number(spec: &Spec, value: &Value) -> Result<f64, Fault> {
    spec.check(value.as_f64().ok_or_else(|| spec.fault(Problem::NotA("a number")))?)
}

/// A list of two numbers.
pub fn pair(specs: [&Spec; 2], value: &Value) -> Result<[f64; 2], Fault> {
    match value.as_array().map(Vec::as_slice) {
        Some([first, second]) => Ok([number(specs[0], first)?, number(specs[1], second)?]),
        _ => Err(Fault::new(specs[0].path, Problem::NotA("a pair of numbers"))),
    }
}
