//! Finds materials, grades and lathes by name, typed in either alphabet.

use std::sync::LazyLock;

use super::table::{CLASSES, MACHINES, Row};
use super::{Class, Grade, MachineEntry, Material};
use crate::text::{Locale, latin};

/// Letters that are typed as the Latin ones they look like, where that differs from their sound.
const LOOKS: [(char, char); 5] = [('в', 'b'), ('н', 'h'), ('р', 'p'), ('с', 'c'), ('у', 'y')];
/// Words that name a standard. They may be typed without a space after them.
const STANDARDS: [&str; 12] =
    ["aisi", "astm", "sae", "gost", "din", "enaw", "en", "iso", "uns", "jis", "aw", "ss"];
/// Words for a form or a state that the usual hardness covers.
const FORMS: [&str; 8] = ["bar", "rod", "round", "crs", "hrs", "cd", "hr", "annealed"];
const MOST_WORDS: usize = 8;
/// Letters of a query that count. It bounds the work of finding the nearest names.
const LONGEST: usize = 60;
const NEAREST: usize = 5;
/// The ranks of a match by a whole name, and by whole words. Any higher is only a part of a word.
const WHOLE_NAME: usize = 0;
const WHOLE_WORDS: usize = 1;

/// A text in Latin letters and digits alone, by sound and by look.
type Spellings = [String; 2];

struct Entry {
    row: Row,
    label: String,
    /// In lower case, and else as they are written. They tell `C-22` from `C22`, and `М1` from `M1`.
    written: Vec<String>,
    names: Vec<String>,
    words: Vec<String>,
}

struct Index(Vec<Entry>);

static MATERIALS: LazyLock<Index> = LazyLock::new(|| {
    let entry = |material: Material| {
        let label = material.short_name(Locale::default());
        let names = ["gost", "aisi", "en", "names"];
        Entry::new(material.0, label, &names, &["english", "russian", "also", "iso"])
    };
    Index(Material::all().map(entry).collect())
});
static GRADES: LazyLock<Index> = LazyLock::new(|| {
    let entry = |own: Grade| Entry::new(own.0, own.id().into(), &["id", "names"], &[]);
    Index(Grade::all().filter(|grade| !grade.0.get("speeds").is_empty()).map(entry).collect())
});
/// Classes, and then machines.
static LATHES: LazyLock<Index> = LazyLock::new(|| {
    let names = ["id", "english", "russian", "names"];
    let rows = CLASSES.rows().chain(MACHINES.having("kind", "lathe"));
    Index(rows.map(|row| Entry::new(row, row.get("english").into(), &names, &[])).collect())
});

fn spellings(text: &str) -> Spellings {
    let look = |letter: char| {
        LOOKS.iter().find(|(own, _)| *own == letter).map_or(letter, |(_, look)| *look)
    };
    let text = text.to_lowercase().replace('×', "x");
    let by_look: String = text.chars().map(look).collect();
    // Х is written kh, h and x.
    [text, by_look].map(|text| {
        latin(&text)
            .replace(|c: char| !c.is_ascii_alphanumeric(), "")
            .replace("kh", "h")
            .replace('x', "h")
    })
}

/// The query without an aluminium temper, such as `-T651` or `H32`.
fn without_temper(query: &str) -> Option<&str> {
    let name = query.trim_end().trim_end_matches(|letter: char| letter.is_ascii_digit());
    let name = name.strip_suffix(['T', 't', 'H', 'h', 'O', 'o', 'Т', 'т'])?;
    Some(name.trim_end_matches([' ', '-'])).filter(|name| !name.is_empty())
}

impl Entry {
    /// Cells of `names` hold whole names, with `|` between. Those of `others` only give words.
    fn new(row: Row, label: String, names: &[&str], others: &[&str]) -> Self {
        let cells = |columns: &[&str]| {
            Vec::from_iter(columns.iter().flat_map(|column| row.get(column).split('|')))
        };
        let without_standard = |names: Vec<&'static str>| {
            let bare = Vec::from_iter(names.iter().filter_map(|name| name.strip_prefix("EN-")));
            [names, bare].concat()
        };
        let spelt = |texts: Vec<&str>| {
            let mut all = Vec::from_iter(texts.into_iter().flat_map(spellings));
            all.retain(|own| !own.is_empty());
            all.dedup();
            all
        };
        let texts = [cells(names), cells(others)].concat();
        let words = texts.iter().flat_map(|text| text.split(' ').chain([*text])).collect();
        let written = cells(names).iter().map(|name| name.to_lowercase()).collect();
        Self {
            row,
            label,
            written,
            names: spelt(without_standard(cells(names))),
            words: spelt(words),
        }
    }

    /// 0 if `word` is one of its words, 1 if it starts one, 2 if it is inside one.
    fn distance(&self, word: &Spellings) -> Option<usize> {
        let tests: [fn(&str, &str) -> bool; 3] =
            [|n, w| n == w, |n, w| n.starts_with(w), |n, w| w.len() > 1 && n.contains(w)];
        let holds = |test: &fn(&str, &str) -> bool| {
            self.words.iter().any(|own| word.iter().any(|word| test(own, word)))
        };
        tests.iter().position(holds)
    }

    fn has_name(&self, name: &Spellings) -> bool {
        self.names.iter().any(|own| name.contains(own))
    }
}

impl Index {
    /// What matches every word of `query`, each with its rank, the closest first.
    fn ranked(&self, query: &str) -> Vec<(usize, Row)> {
        let mut words = Vec::from_iter(query.split_whitespace().take(MOST_WORDS).map(spellings));
        let is_idle =
            |word: &str| word.is_empty() || STANDARDS.contains(&word) || FORMS.contains(&word);
        words.retain(|[sound, _]| !is_idle(sound));
        // A name may be typed with spaces that it does not have.
        let joined =
            [0, 1].map(|way| String::from_iter(words.iter().map(|word| word[way].as_str())));
        let bare = STANDARDS.iter().filter_map(|standard| {
            let name = joined[0].strip_prefix(standard).or(joined[0].strip_suffix(standard))?;
            Some(spellings(name))
        });
        let ways = [vec![spellings(query)], vec![joined.clone()], bare.collect()];
        let is_name = |name: &Spellings| self.0.iter().any(|entry| entry.has_name(name));
        let wholes = ways.into_iter().find(|way| way.iter().any(is_name)).unwrap_or_default();
        let rank = |entry: &Entry| match wholes.iter().any(|name| entry.has_name(name)) {
            true => Some(WHOLE_NAME),
            false => {
                let distances = words.iter().map(|word| entry.distance(word));
                Some(WHOLE_WORDS + distances.sum::<Option<usize>>()?)
            }
        };
        let mut found = Vec::from_iter(self.0.iter().filter_map(|own| Some((rank(own)?, own))));
        let typed = query.trim().to_lowercase();
        found.sort_by_key(|&(rank, entry)| {
            (rank, typed.is_empty() || !entry.written.contains(&typed))
        });
        found.into_iter().map(|(rank, entry)| (rank, entry.row)).collect()
    }

    /// Those whose names are the fewest slips of the finger away.
    fn nearest(&self, query: &str) -> Vec<&Entry> {
        let query = String::from_iter(query.chars().take(LONGEST));
        let typed = Vec::from_iter(query.split_whitespace().chain([&*query]).flat_map(spellings));
        let likeness = |entry: &Entry| {
            let alike = |own| typed.iter().map(move |word| strsim::jaro_winkler(own, word));
            entry.names.iter().flat_map(|own| alike(own)).fold(0.0, f64::max)
        };
        let mut all = Vec::from_iter(self.0.iter().map(|entry| (likeness(entry), entry)));
        all.sort_by(|a, b| b.0.total_cmp(&a.0));
        all.into_iter().take(NEAREST).map(|(_, entry)| entry).collect()
    }

    /// The first of `ranked`, if it has that very name, or has those words and all others that have
    /// them are `alike`. Else the nearest names.
    fn sure(
        &self,
        query: &str,
        ranked: Vec<(usize, Row)>,
        alike: fn(Row, Row) -> bool,
    ) -> Result<Row, Vec<String>> {
        let mut others = ranked.iter().skip(1).filter(|(rank, _)| *rank == WHOLE_WORDS);
        let has_name = query.split_whitespace().map(spellings).any(|[sound, _]| {
            !(sound.is_empty() || STANDARDS.contains(&&*sound) || FORMS.contains(&&*sound))
        });
        match ranked.first() {
            Some(&(WHOLE_NAME, item)) => Ok(item),
            Some(&(WHOLE_WORDS, item))
                if has_name && others.all(|&(_, other)| alike(item, other)) =>
            {
                Ok(item)
            }
            _ => Err(self.nearest(query).iter().map(|entry| entry.label.clone()).collect()),
        }
    }
}

fn ranked_materials(query: &str) -> Vec<(usize, Row)> {
    let found = MATERIALS.ranked(query);
    if found.first().is_some_and(|&(rank, _)| rank <= WHOLE_WORDS) {
        return found;
    }
    // The temper may be followed by the metal's name.
    let words = Vec::from_iter(query.split_whitespace().take(MOST_WORDS));
    let tempered = (1..=words.len()).rev().find_map(|count| {
        let name =
            [without_temper(&words[..count].join(" "))?, &words[count..].join(" ")].join(" ");
        let mut found = MATERIALS.ranked(&name);
        found.retain(|&(rank, row)| rank <= WHOLE_WORDS && Material(row).iso_group() == "N");
        Some(found).filter(|found| !found.is_empty())
    });
    tempered.unwrap_or(found)
}

/// The materials that match every word of `query`, the closest first.
pub fn search(query: &str) -> Vec<Material> {
    ranked_materials(query).into_iter().map(|(_, row)| Material(row)).collect()
}

/// What to offer when nothing matches.
pub fn nearest_materials(query: &str) -> Vec<Material> {
    MATERIALS.nearest(query).iter().map(|entry| Material(entry.row)).collect()
}

/// The material that `name` surely means, or else the nearest names.
pub fn material_named(name: &str) -> Result<Material, Vec<String>> {
    MATERIALS.sure(name, ranked_materials(name), |a, b| a.get("iso") == b.get("iso")).map(Material)
}

pub fn grade_named(name: &str) -> Result<Grade, Vec<String>> {
    GRADES.sure(name, GRADES.ranked(name), |_, _| false).map(Grade)
}

pub fn lathe_named(name: &str) -> Result<MachineEntry, Vec<String>> {
    let found = LATHES.sure(name, LATHES.ranked(name), |_, _| false)?;
    Ok(Class::find(found.get("id")).map_or_else(|| MachineEntry::of(found), MachineEntry::of_class))
}
