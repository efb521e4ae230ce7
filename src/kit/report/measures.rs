//! The figures of a mode, and the notes that go with any answer.

use crate::kit::report::{Figure, Note, Tone};
use crate::kit::words;
use crate::solver::model::{LimitSet, Mode, Shop};
use crate::text::terms::{self, Term, limit_names};
use crate::text::{Locale, Text};

/// One figure of a mode.
#[derive(Clone, Copy)]
pub struct Measure {
    /// The stem of its chart's file name.
    pub name: &'static str,
    pub term: Term,
    pub of: fn(&Mode) -> Option<f64>,
}

pub const DEPTH: Measure = Measure { name: "depth", term: terms::DEPTH, of: |m| Some(m.depth_mm) };
pub const FEED: Measure = Measure { name: "feed", term: terms::FEED, of: |m| Some(m.feed_mm_rev) };
pub const SPEED: Measure =
    Measure { name: "speed", term: terms::SPEED, of: |m| Some(m.speed_m_min) };
pub const RPM: Measure = Measure { name: "rpm", term: terms::RPM, of: |m| m.rpm };
pub const REMOVAL: Measure =
    Measure { name: "removal", term: terms::REMOVAL, of: |m| Some(m.removal_cm3_min) };
pub const FORCE: Measure = Measure { name: "force", term: terms::FORCE, of: |m| Some(m.force_n) };
pub const POWER: Measure = Measure { name: "power", term: terms::POWER, of: |m| Some(m.power_kw) };
pub const LIFE: Measure = Measure { name: "life", term: terms::LIFE, of: |m| Some(m.life_min) };

impl Measure {
    /// In the user's units, for a chart: NaN leaves a gap.
    pub fn plotted(&self, mode: &Mode, locale: Locale) -> f64 {
        (self.of)(mode).map_or(f64::NAN, |value| self.term.shown(value, locale))
    }
}

/// Those of these figures that the mode has.
pub fn figures(measures: &[Measure], mode: &Mode, locale: Locale) -> Vec<Figure> {
    measures.iter().filter_map(|own| Some(own.term.figure((own.of)(mode)?, locale))).collect()
}

/// What the limits of a shop leave unsaid about a mode that follows a paper's rule.
#[derive(Clone, Copy)]
pub struct Caveats {
    no_insert_feed: bool,
    geared: bool,
}

impl Caveats {
    pub fn of(shop: Shop) -> Self {
        Self {
            no_insert_feed: shop.limits.max_feed_mm_rev.is_none(),
            geared: shop.machine.is_geared(),
        }
    }

    /// For modes that are on the steps.
    pub fn ungeared(self) -> Self {
        Self { geared: false, ..self }
    }

    /// `geared` is what to say of a gearbox.
    pub fn notes(self, geared: Text, locale: Locale) -> impl Iterator<Item = Note> {
        let caveats = [(self.no_insert_feed, words::NO_INSERT_FEED), (self.geared, geared)];
        caveats
            .into_iter()
            .filter(|(holds, _)| *holds)
            .map(move |(_, text)| Tone::Caution.note(locale.say(text)))
    }
}

/// A note that names some limits, if there are any.
pub fn limits_note(tone: Tone, text: Text, limits: LimitSet, locale: Locale) -> Option<Note> {
    (!limits.is_empty()).then(|| tone.note(locale.fill(text, &[&limit_names(limits, locale)])))
}
