use super::*;
use crate::solver::model::Cut;

fn choice(material: &str, grade: &'static str) -> Choice {
    let material = Material::find(material).unwrap();
    Choice {
        material,
        grade,
        property: None,
        skin: "none",
        entering: 45.0,
        rake: 10.0,
        inclination: 0.0,
        boring: false,
    }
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
        (&["316"], "x5crnimo17"),
        (&["шх15", "ShKh15", "52100"], "shkh15"),
    ] {
        for query in queries {
            assert_eq!(search(query).first().map(|material| material.id()), Some(id), "{query}");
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
    let choice = Choice { property: Some(750.0), ..choice("steel_45", "t15k6") };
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
    let rough = Choice { skin: "forged", entering: 67.5, boring: true, ..choice("40kh", "t5k10") };
    assert!((k(rough) - 0.95 * (750.0 / 980.0) * 0.8 * 0.65 * 0.85 * 0.9).abs() < 1e-12);
    let iron = Choice { property: Some(230.0), entering: 95.0, ..choice("sch20", "vk8") };
    assert!((k(iron) - (190.0f64 / 230.0).powf(1.25) * 0.83 * 0.7).abs() < 1e-12);
    assert_eq!(k(Choice { property: Some(150.0), ..choice("kch35", "vk8") }), 1.0);
}

#[test]
fn the_force_factors_multiply() {
    let choice =
        Choice { entering: 90.0, rake: 0.0, inclination: -5.0, ..choice("steel_45", "t15k6") };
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
fn no_speed_is_invented() {
    for (material, grade) in
        [("vt6", "vk8"), ("steel_45", "r6m5"), ("steel_40", "t15k6"), ("d16", "t15k6")]
    {
        assert!(choice(material, grade).handbook_speed_law(&mut Vec::new()).is_none());
    }
}

#[test]
fn an_anchored_law_passes_through_its_anchor() {
    let cut = Cut { depth: 2.0, feed: 0.25, speed: 60.0 };
    let law = choice("vt6", "box").anchored_speed_law(
        Anchor { cut, life_min: 15.0, m: 0.3, x: 0.1, y: 0.4 },
        &mut Vec::new(),
    );
    assert!((law.pieces(None)[0].life.at(cut.ln()) - 15.0).abs() < 1e-9);
}
