use super::*;
use crate::solver::model::Cut;

/// In the handbook's own conditions, and with no kind of cut.
fn choice(material: &str, grade: &str) -> Choice {
    let usual = Choice::usual(Material::find(material).unwrap(), Grade::find(grade).unwrap());
    Choice { duty: None, entering: Some(45.0), rake: 10.0, ..usual }
}

fn k(choice: Choice) -> f64 {
    choice.handbook_speed_law(&mut Vec::new()).unwrap().k.unwrap()
}

#[test]
fn a_grade_is_found_by_any_name_in_either_alphabet() {
    for (queries, id) in [
        (&["1045", "AISI 1045 steel", "c45", "С45", "сталь 45", "Stal 45", "45"][..], "steel_45"),
        (&["40Х", "40X", "40kh", "40h", "5140", "41cr4"], "40kh"),
        (&["12Х18Н10Т", "12X18H10T", "12Kh18N10T", "321"], "12kh18n10t"),
        (&["СЧ20", "sch 20", "GJL-200", "EN-GJL-200"], "sch20"),
        (&["ВТ6", "VT6", "BT6", "grade 5"], "vt6"),
        (&["Д16Т", "aluminum 2024"], "d16"),
        (&["316", "SS316", "316 ss", "1.4401", "SUS 316", "316 stainless"], "x5crnimo17"),
        (&["316L", "316l stainless steel", "UNS S31603", "1.4404"], "316l"),
        (&["1.4301", "1,4301", "AISI304", "stainless", "304 stainless steel"], "08kh18n10"),
        (&["7075-T6", "7075 T651", "7075T6", "EN AW-7075", "7075-T6 aluminum", "В95"], "7075"),
        (&["6061-T6", "Al 6061", "aluminium", "6061-O"], "6061"),
        (&["inconel", "Inconel718", "inconel 718", "2.4668"], "718"),
        (&["brass", "C36000", "360 brass", "C360"], "c360"),
        (&["Ti-6Al-4V", "ti6al4v", "titanium", "Ti 6-4"], "vt6"),
        (&["17-4", "17-4PH", "17-4 stainless"], "17_4"),
        (&["1018", "1018 CRS", "mild steel", "SAE 1018"], "1018"),
        (&["4140", "42CrMo4", "SCM440", "4140 steel"], "38khm"),
        (&["12L14"], "12l14"),
        (&["D2", "d2 tool steel"], "d2"),
        (&["шх15", "ShKh15", "52100"], "shkh15"),
    ] {
        for query in queries {
            assert_eq!(search(query).first().map(|material| material.id()), Some(id), "{query}");
            assert_eq!(material_named(query).map(Material::id), Ok(id), "{query}");
        }
    }
    assert_eq!(search("").len(), Material::all().count());
    assert!(search("unobtainium").is_empty());
}

#[test]
fn all_six_iso_groups_are_there_and_ids_are_unique() {
    for group in ["P", "M", "K", "N", "S", "H"] {
        assert!(Material::all().any(|material| material.iso_group() == group));
    }
    assert!(Material::all().all(|material| Material::find(material.id()) == Some(material)));
}

#[test]
fn in_the_handbooks_own_conditions_steel_has_paper_as_laws() {
    let choice =
        Choice { hardness: Some(Hardness::Strength(750.0)), ..choice("steel_45", "t15k6") };
    let (speed, force) = (
        choice.handbook_speed_law(&mut Vec::new()).unwrap(),
        choice.forces(ForceBasis::Handbook).tangential.law,
    );
    assert_eq!(
        (speed.k, speed.bands.iter().map(|band| band.c).collect()),
        (Some(1.0), vec![420.0, 350.0, 340.0])
    );
    assert_eq!((force.c, force.n, force.power_divisor), (3000.0, -0.15, Some(61_200.0)));
}

#[test]
fn the_speed_factors_multiply() {
    let rough =
        Choice { skin: "forged", entering: Some(67.5), boring: true, ..choice("40kh", "t5k10") };
    assert!((k(rough) - 0.95 * (750.0 / 980.0) * 0.8 * 0.65 * 0.85 * 0.9).abs() < 1e-12);
    let iron = Choice {
        hardness: Some(Hardness::Brinell(230.0)),
        entering: Some(95.0),
        ..choice("sch20", "vk8")
    };
    assert!((k(iron) - (190.0f64 / 230.0).powf(1.25) * 0.83 * 0.7).abs() < 1e-12);
    assert_eq!(
        k(Choice { hardness: Some(Hardness::Brinell(150.0)), ..choice("kch35", "vk8") }),
        1.0
    );
}

#[test]
fn the_force_factors_multiply() {
    let choice = Choice {
        entering: Some(90.0),
        rake: 0.0,
        inclination: -5.0,
        ..choice("steel_45", "t15k6")
    };
    let forces = choice.forces(ForceBasis::Handbook);
    assert!((forces.tangential.law.c - 3000.0 * 0.8f64.powf(0.75) * 0.89 * 1.1).abs() < 1e-9);
    assert!(
        (forces.radial.unwrap().law.c - 2430.0 * 0.8f64.powf(1.35) * 0.5 * 1.4 * 0.75).abs() < 1e-9
    );
    assert!((forces.feed.unwrap().law.c - 3390.0 * 0.8 * 1.17 * 1.4 * 1.07).abs() < 1e-9);
}

#[test]
fn kienzles_force_is_that_of_the_chips_width_and_thickness() {
    let forces = choice("steel_45", "t15k6").forces(ForceBasis::Larger);
    let sine = 0.5f64.sqrt();
    let force = 1680.0 * (3.0 / sine) * (0.5 * sine).powf(0.74) * 0.96;
    let cut = Cut { depth: 3.0, feed: 0.5, speed: 200.0 };
    assert!((forces.tangential.law.force().at(cut.ln()) / force - 1.0).abs() < 1e-12);
    assert!(forces.second_opinion.unwrap().law.force().at(cut.ln()) < force);
}

#[test]
fn every_name_of_every_grade_finds_that_grade() {
    let named = Vec::from_iter(Material::all().filter(|material| material.is_named()));
    assert!(named.len() >= 100);
    let mut clashes = Vec::new();
    for material in named {
        let names = ["gost", "aisi", "en", "names"]
            .into_iter()
            .flat_map(|key| material.0.get(key).split('|'));
        for name in names.filter(|name| !name.is_empty() && material_named(name) != Ok(material)) {
            clashes.push(name);
        }
    }
    assert_eq!(clashes, [""; 0]);
}

#[test]
fn a_part_of_a_name_or_a_slip_is_not_taken_for_a_grade() {
    for (typed, offered) in [("414", "4140"), ("incnel 718", "Inconel 718"), ("D2 hardened", "D2")]
    {
        assert!(material_named(typed).unwrap_err().iter().any(|name| name == offered), "{typed}");
    }
    assert!(["", " ", "AISI", "4140-T6"].into_iter().all(|name| material_named(name).is_err()));
    for (name, group) in [
        ("C-22", "S"),
        ("C22", "P"),
        ("alloy 20", "M"),
        ("alloy 25", "S"),
        ("M1", "P"),
        ("М1", "N"),
    ] {
        assert_eq!(material_named(name).map(Material::iso_group), Ok(group), "{name}");
    }
    assert!(
        material_named("lead").is_err()
            && grade_named("P20").is_err()
            && lathe_named("Haas").is_err()
    );
    assert!(lathe_named("Haas ST-25").err().unwrap().contains(&"Haas ST-20".into()));
    assert_eq!(grade_named("Т15К6").map(Grade::id), Ok("t15k6"));
    assert_eq!(lathe_named("16К20").map(|lathe| lathe.id).ok(), Some("16k20"));
    assert_eq!(lathe_named("7 × 14").map(|lathe| lathe.id).ok(), Some("7x14_mini_lathe"));
}

#[test]
fn no_speed_is_invented() {
    let why = |choice: Choice| choice.prescribe(None, ForceBasis::ByGrade).err();
    let hardened = Choice { hardness: Hardness::read("58 HRC"), ..choice("d2", "coated") };
    assert_eq!(why(hardened), Some(NoSpeed::ForHardness([85.0, 425.0])));
    assert_eq!(why(choice("a390", "hss")), Some(NoSpeed::ForGrade));
    assert_eq!(why(choice("vt6", "box")), Some(NoSpeed::ForGrade));
}

#[test]
fn hardened_steel_takes_the_force_of_hardened_steel() {
    let force = |text| {
        let choice = Choice { hardness: Hardness::read(text), ..choice("38khm", "coated") };
        choice.forces(ForceBasis::ByGrade).tangential.law.c
    };
    assert!(force("58 HRC") > 2.0 * force("20 HRC"));
}

#[test]
fn an_anchored_law_passes_through_its_anchor() {
    let cut = Cut { depth: 2.0, feed: 0.25, speed: 60.0 };
    let anchor = Anchor { cut, life_min: 15.0, m: 0.3, x: 0.1, y: 0.4 };
    for grade in ["box", "coated"] {
        let law = choice("vt6", grade).prescribe(Some(anchor), ForceBasis::ByGrade).unwrap().speed;
        assert!((law.pieces(None)[0].life.at(cut.ln()) - 15.0).abs() < 1e-9);
    }
}

#[test]
fn every_lathe_has_every_limit() {
    for entry in machines("lathe").chain(Class::all().map(MachineEntry::of_class)) {
        let (machine, [least, most]) = (entry.machine().unwrap(), entry.class.unwrap().powers());
        let (spindle, feeds) = (machine.spindle(), machine.feed_drive());
        let ends = [spindle.least(), spindle.greatest(), feeds.least(), feeds.greatest()];
        let loads = [machine.efficiency, machine.max_torque_nm, machine.max_force_n];
        assert!(ends.iter().chain(&loads).all(Option::is_some), "{}", entry.id);
        assert!((least..=most).contains(&machine.power_kw), "{}", entry.id);
    }
}
