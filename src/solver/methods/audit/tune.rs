//! A better speed for one pass of a program, and a better feed for each of its blocks.

use std::collections::BTreeMap;

use super::{Chip, Feed, Laws, Speed, Step};
use crate::solver::methods::machining::LEAST_TURNS;
use crate::solver::methods::machining::{Lathe, coarsest};
use crate::solver::model::{Cut, Price, Quantity, Units, tidy};

/// Chips whose depths and radii are within this ratio count as one, at their worst.
const ALIKE: f64 = 1.02;
/// Speeds are tried in steps of the first ratio, this many each way, and then of the others in turn.
const STRIDES: [f64; 4] = [1.25, 1.08, 1.03, 1.01];
const FAR: i32 = 9;
/// A word stays as it is unless another is better by this ratio, or it breaks a limit.
const WORTH: f64 = 1.02;
/// A move is split where its feeds differ by this ratio.
const SPLIT: f64 = 1.2;
/// A slower part of a move starts this much (mm) early and ends as late.
const MARGIN: f64 = 0.5;

/// One block of a pass.
pub struct Stretch<'a> {
    pub chips: &'a [Chip],
    pub feed: Feed,
    /// Whether its feed may change, and whether it may do so along the way.
    pub is_free: bool,
    pub may_split: bool,
}

pub struct Tuner<'a, 'b> {
    pub laws: &'a mut Laws<'b>,
    pub steps: &'a [Step],
    pub price: Price,
    /// No word rises by more than this ratio.
    pub most_rise: f64,
}

pub struct Tuned {
    pub speed: f64,
    /// For each block, its feeds with the share of its length at which each ends. One that stays
    /// has none.
    pub feeds: Vec<Vec<[f64; 2]>>,
}

/// Like chips of one block.
struct Class {
    block: usize,
    chip: Chip,
    length: f64,
}

struct Search<'a> {
    pass: &'a [Stretch<'a>],
    classes: Vec<Class>,
    /// For each block, the class of each chip.
    class_of: Vec<Vec<usize>>,
    first: Step,
    units: Units,
}

impl Tuner<'_, '_> {
    /// Nothing if the pass cuts nothing, or its tool has no laws. Its S changes only if `is_free`.
    pub fn tune(&mut self, pass: &[Stretch], is_free: bool, units: Units) -> Option<Tuned> {
        let first = self.steps[pass.iter().flat_map(|own| own.chips).next()?.step];
        let is_set = first.speed.rpm(1.0, self.laws.top_rpm) > 0.0
            && pass.iter().all(|own| own.feed.value > 0.0);
        self.laws.limits(first.tool).filter(|_| is_set)?;
        let search = self.classes(pass, first, units);
        let is_free = is_free && pass.iter().all(|own| own.is_free || own.chips.is_empty());
        let value =
            is_free.then(|| self.best_speed(&search)).flatten().unwrap_or(first.speed.value);
        let allowed = self.allowed(&search, value);
        let feeds = (0..pass.len())
            .map(|block| self.feeds(&search, block, value, &allowed).unwrap_or_default());
        Some(Tuned { speed: value, feeds: feeds.collect() })
    }

    fn classes<'a>(&self, pass: &'a [Stretch], first: Step, units: Units) -> Search<'a> {
        let (mut classes, mut indices) = (Vec::<Class>::new(), BTreeMap::new());
        let mut class_of = vec![Vec::new(); pass.len()];
        for (block, chip) in pass
            .iter()
            .enumerate()
            .flat_map(|(block, own)| own.chips.iter().map(move |chip| (block, chip)))
        {
            let sizes = [chip.depth, chip.judged[0], chip.judged[1]]
                .map(|own| own.max(0.01).log(ALIKE) as i32);
            let index = *indices.entry((block, sizes, chip.finishes)).or_insert(classes.len());
            if index == classes.len() {
                classes.push(Class { block, chip: *chip, length: 0.0 });
            }
            let class = &mut classes[index];
            class.chip.depth = class.chip.depth.max(chip.depth);
            class.chip.judged = [
                class.chip.judged[0].max(chip.judged[0]),
                class.chip.judged[1].min(chip.judged[1]),
            ];
            class.length += chip.length(&self.steps[chip.step]);
            class_of[block].push(index);
        }
        Search { pass, classes, class_of, first, units }
    }

    /// The greatest F that each class can take at this S.
    fn allowed(&mut self, search: &Search, value: f64) -> Vec<Option<f64>> {
        let lathe =
            Lathe { machine: self.laws.machine, top_rpm: self.laws.top_rpm, units: search.units };
        let of_class = |&Class { block, chip, .. }: &Class| {
            let feed = search.pass[block].feed;
            let [rpm, speed] = self.laws.speeds(Speed { value, ..search.first.speed }, chip.judged);
            let op = self.laws.operation(search.first.tool, chip.judged[0], chip.finishes)?;
            let per_turn =
                coarsest(lathe, op, chip.depth, speed, self.most_rise * feed.per_turn(rpm))?;
            let unit = Quantity::Length
                .to_metric(if search.units == Units::Metric { 1.0 } else { 0.1 }, search.units);
            let word = if feed.per_minute {
                tidy((per_turn * rpm / unit).floor() * unit)
            } else {
                per_turn
            };
            (word > 0.0).then_some(word)
        };
        search.classes.iter().map(of_class).collect()
    }

    /// Nothing if some chip has no feed at this S.
    fn price_at(&mut self, search: &Search, value: f64) -> Option<f64> {
        let allowed: Vec<_> = self.allowed(search, value).into_iter().collect::<Option<_>>()?;
        let mut least = vec![f64::MAX; search.pass.len()];
        search
            .classes
            .iter()
            .zip(&allowed)
            .for_each(|(class, &own)| least[class.block] = least[class.block].min(own));
        let mut price = 0.0;
        for (&Class { block, chip, length }, own) in search.classes.iter().zip(allowed) {
            let stretch = &search.pass[block];
            let feed =
                Feed { value: if stretch.may_split { own } else { least[block] }, ..stretch.feed };
            let [rpm, speed] = self.laws.speeds(Speed { value, ..search.first.speed }, chip.judged);
            let cut = Cut { depth: chip.depth, feed: feed.per_turn(rpm), speed };
            let op = self.laws.operation(search.first.tool, chip.judged[0], chip.finishes)?;
            price += self
                .price
                .of(length / feed.rate(rpm), op.piece(cut.depth, cut.feed).life.at(cut.ln()));
        }
        Some(price)
    }

    fn best_speed(&mut self, search: &Search) -> Option<f64> {
        let (Speed { value: own, of_surface, cap, .. }, machine) =
            (search.first.speed, self.laws.machine);
        let unit = if of_surface { Quantity::Speed.to_metric(1.0, search.units) } else { 1.0 };
        let (least, top) = match of_surface {
            true => (unit, if cap.is_some() { f64::MAX } else { own }),
            false => (
                machine.spindle().least().unwrap_or(1.0),
                self.laws.top_rpm.min(cap.unwrap_or(f64::MAX)),
            ),
        };
        let (range, steps) =
            (least..=top.min(self.most_rise * own), machine.spindle().rising_steps());
        let mut best =
            self.price_at(search, own).filter(|_| own <= top).map(|price| (price / WORTH, own));
        let mut consider = |value: f64, best: &mut Option<(f64, f64)>| {
            let price = range.contains(&value).then(|| self.price_at(search, value)).flatten();
            let is_better = |price: &f64| best.is_none_or(|best| *price < best.0 * (1.0 - 1e-3));
            price.filter(is_better).map(|price| *best = Some((price, value))).is_some()
        };
        if machine.spindle().is_geared() {
            steps
                .into_iter()
                .filter(|_| !of_surface)
                .for_each(|step| _ = consider(step, &mut best));
            return best.map(|own| own.1);
        }
        let whole = |value: f64| (value.min(*range.end()) / unit).floor() * unit;
        (-FAR..=FAR).for_each(|count| _ = consider(whole(own * STRIDES[0].powi(count)), &mut best));
        for stride in &STRIDES[1..] {
            while [*stride, stride.recip()]
                .iter()
                .any(|by| best.is_some_and(|(_, value)| consider(whole(value * by), &mut best)))
            {
            }
        }
        best.map(|own| own.1)
    }

    fn feeds(
        &self,
        search: &Search,
        block: usize,
        speed: f64,
        allowed: &[Option<f64>],
    ) -> Option<Vec<[f64; 2]>> {
        let stretch = Some(&search.pass[block]).filter(|own| own.is_free)?;
        let feeds: Vec<_> =
            search.class_of[block].iter().map(|&class| allowed[class]).collect::<Option<_>>()?;
        let least = feeds.iter().copied().reduce(f64::min)?;
        let step = &self.steps[stretch.chips[0].step];
        let per_turn = |value| {
            Feed { value, ..stretch.feed }
                .per_turn(Speed { value: speed, ..step.speed }.rpm(step.to[1], self.laws.top_rpm))
        };
        let mut parts = match stretch.may_split && !self.laws.machine.is_geared() {
            true => split(stretch.chips, &feeds, |feed| {
                (LEAST_TURNS * per_turn(feed) + 2.0 * MARGIN) / step.length()
            }),
            false => vec![[1.0, least]],
        };
        for index in 1..parts.len() {
            parts[index - 1][0] +=
                (MARGIN / step.length()).copysign(parts[index][1] - parts[index - 1][1]);
        }
        let own = stretch.feed.value;
        let stays = speed == search.first.speed.value
            && parts.iter().all(|part| (own..WORTH * own).contains(&part[1]));
        (!stays).then_some(parts)
    }
}

/// `shortest` gives the least share of the move that a part of some feed may have.
fn split(chips: &[Chip], feeds: &[f64], shortest: impl Fn(f64) -> f64) -> Vec<[f64; 2]> {
    // Each with its start, its least feed and its greatest.
    let mut parts: Vec<[f64; 3]> = Vec::new();
    for (chip, &feed) in chips.iter().zip(feeds) {
        let start = chip.shares[0].min(1.0 - shortest(feed));
        match parts.last_mut() {
            Some([from, least, most])
                if most.max(feed) < SPLIT * least.min(feed)
                    || start - *from < shortest(*least)
                    || (feed > *least && start < chip.shares[0]) =>
            {
                (*least, *most) = (least.min(feed), most.max(feed));
            }
            Some(_) => parts.push([start, feed, feed]),
            None => parts.push([0.0, feed, feed]),
        }
    }
    parts.dedup_by(|next, kept| next[1] == kept[1]);
    let ends = parts.iter().skip(1).map(|part| part[0]).chain([1.0]);
    ends.zip(&parts).map(|(end, part)| [end, part[1]]).collect()
}
