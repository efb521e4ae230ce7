//! One calculator's inputs with its machine and tool, as a file or in a link.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::{deflate, inflate};
use serde_json::Value;

use super::library_file::{self as library, MOST_BYTES, Refusal};
use crate::kit::form::{Equipment, Home, Sheet};

const KIND: &str = "cutmode-job";
const FORMAT: u32 = 1;
/// Browsers take far longer addresses than this, but mail and messengers do not.
const MOST_LINK_LENGTH: usize = 60_000;

#[derive(Clone, Debug, PartialEq)]
pub struct SavedJob {
    /// The calculator's id.
    pub calculator: String,
    pub job: Sheet,
    pub equipment: Vec<(Equipment, Sheet)>,
}

impl SavedJob {
    pub fn to_json(&self) -> Value {
        let mut file = library::header(KIND, FORMAT);
        file["calculator"] = self.calculator.as_str().into();
        file["job"] = library::to_json(&self.job);
        self.equipment.iter().for_each(|(kind, sheet)| file[kind.noun()] = library::to_json(sheet));
        file
    }

    pub fn to_file(&self) -> String {
        format!("{:#}\n", self.to_json())
    }

    /// Reads all of a file or none of it.
    pub fn read(bytes: &[u8]) -> Result<Self, Refusal> {
        Self::of_json(&library::json_of(bytes)?)
    }

    pub fn of_json(file: &Value) -> Result<Self, Refusal> {
        library::check_kind(file, KIND, FORMAT, Refusal::NotAJob)?;
        let sheet =
            |home: Home, part: &str| library::sheet(home, part, &file[part], Refusal::NotAJob);
        let mut equipment = Vec::new();
        let kinds = Equipment::ALL.map(|kind| kind.noun());
        library::check_keys(file, KIND, &|key| {
            ["calculator", "job"].contains(&key) || kinds.contains(&key)
        })?;
        for (kind, noun) in Equipment::ALL.into_iter().zip(kinds) {
            if file.get(noun).is_some() {
                equipment.push((kind, sheet(Home::Of(kind), noun)?));
            }
        }
        let calculator = file["calculator"].as_str().ok_or(Refusal::NotAJob)?.into();
        Ok(Self { calculator, job: sheet(Home::Job, "job")?, equipment })
    }

    /// What follows the `#` of a link. Nothing if the job is too large for one.
    pub fn to_fragment(&self) -> Option<String> {
        let text = self.to_json().to_string();
        let packed = URL_SAFE_NO_PAD.encode(deflate::compress_to_vec_zlib(text.as_bytes(), 9));
        (packed.len() <= MOST_LINK_LENGTH && text.len() <= MOST_BYTES)
            .then(|| format!("{}&job={packed}", self.calculator))
    }

    /// Nothing if the fragment only names a page. zlib's checksum catches a link that was cut or changed.
    pub fn from_fragment(fragment: &str) -> Option<Result<Self, Refusal>> {
        let (_, rest) = fragment.split_once('&')?;
        let packed = rest.split('&').find_map(|part| part.strip_prefix("job="));
        let bytes =
            packed.and_then(|packed| URL_SAFE_NO_PAD.decode(packed).ok()).and_then(|packed| {
                inflate::decompress_to_vec_zlib_with_limit(&packed, MOST_BYTES).ok()
            });
        Some(bytes.ok_or(Refusal::BrokenLink).and_then(|bytes| Self::read(&bytes)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(rest: &str) -> String {
        format!(r#"{{"kind": "cutmode-job", "calculator": "best", "format": {rest}}}"#)
    }

    #[test]
    fn a_file_that_cannot_be_taken_whole_is_refused_with_the_cause() {
        let bad =
            |entry: &str, key: &str| Refusal::BadField { entry: entry.into(), key: key.into() };
        for (text, refusal) in [
            (r#"{"kind": "cutmode-library", "format": 1}"#.into(), Refusal::NotAJob),
            (file("1"), Refusal::NotAJob),
            (file("2"), Refusal::Newer),
            (file(r#"1, "job": {"depht_mm": 2}"#), bad("job", "depht_mm")),
            (file(r#"1, "job": {}, "machine": {"rpm_max": "5"}"#), bad("machine", "rpm_max")),
            (file(r#"1, "job": {}, "lathe": {}"#), bad(KIND, "lathe")),
        ] {
            assert_eq!(SavedJob::read(text.as_bytes()), Err(refusal));
        }
    }

    #[test]
    fn a_link_that_is_cut_or_changed_anywhere_never_opens_as_another_job() {
        let job = SavedJob::read(file(r#"1, "job": {"depth_mm": 2.5}"#).as_bytes()).unwrap();
        let link = job.to_fragment().unwrap();
        assert_eq!(SavedJob::from_fragment(&link), Some(Ok(job.clone())));
        assert_eq!(SavedJob::from_fragment("best"), None);
        for at in "best&".len()..link.len() {
            assert_eq!(SavedJob::from_fragment(&link[..at]), Some(Err(Refusal::BrokenLink)));
            for letter in ["A", "z", "%"] {
                let changed = [&link[..at], letter, &link[at + 1..]].concat();
                let opened = SavedJob::from_fragment(&changed).unwrap();
                assert!(opened.is_err() || opened == Ok(job.clone()), "{changed}");
            }
        }
    }

    #[test]
    fn a_link_does_not_unpack_beyond_the_limit_of_a_file() {
        let padded = file(r#"1, "job": {}"#) + &" ".repeat(MOST_BYTES);
        let packed = URL_SAFE_NO_PAD.encode(deflate::compress_to_vec_zlib(padded.as_bytes(), 1));
        assert_eq!(
            SavedJob::from_fragment(&format!("best&job={packed}")),
            Some(Err(Refusal::BrokenLink))
        );
    }
}
