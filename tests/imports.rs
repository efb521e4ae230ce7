//! Imports go one way: in no folder of `src/` do the files and sub-folders use each other in a circle.
//!
//! What a folder's own `mod.rs` defines belongs to all its files. Tests may use anything.
#![allow(clippy::unwrap_used, reason = "the helpers of tests fail by panicking")]

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// A path from the crate's root, such as `["kit", "form", "Field"]`.
type Route = Vec<String>;
/// The code of each module, without comments and tests.
type Modules = BTreeMap<Route, String>;

fn read(folder: &Path, route: &[String], modules: &mut Modules) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let own = if ["mod", "lib"].contains(&name) {
            route.to_vec()
        } else {
            [route, &[name.into()]].concat()
        };
        if path.is_dir() && !["bin", "tests"].contains(&name) {
            read(&path, &own, modules);
        } else if path.extension().is_some_and(|own| own == "rs") && name != "tests" {
            let text = fs::read_to_string(&path).unwrap();
            let lines = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            modules
                .insert(own, lines.filter(|line| !line.trim_start().starts_with("//")).collect());
        }
    }
}

/// The paths of a `use` tree such as `a::{b, c::{self, d as e}}`.
fn flatten(tree: &str) -> Vec<String> {
    let Some((head, rest)) = tree.split_once('{') else {
        return Vec::from_iter(tree.split_whitespace().next().map(String::from));
    };
    let mut depth = 0;
    let branches = rest.trim_end().strip_suffix('}').unwrap().split(|letter| {
        depth += i32::from(letter == '{') - i32::from(letter == '}');
        letter == ',' && depth == 0
    });
    branches.flat_map(flatten).map(|path| format!("{}{path}", head.trim())).collect()
}

/// What a module names by `use`, or by a path from `crate` or `super`, as routes.
fn routes(module: &Route, code: &str, keyword: &str) -> Vec<Route> {
    let statements = code.split(keyword).skip(1).filter_map(|rest| Some(rest.split_once(';')?.0));
    let is_tree =
        |text: &&str| text.chars().all(|own| own.is_alphanumeric() || "_:{},* ".contains(own));
    let mut paths = Vec::from_iter(statements.filter(is_tree).flat_map(flatten));
    if keyword == "use " {
        let words = code.split(|own: char| !own.is_alphanumeric() && !"_:".contains(own));
        let is_path = |word: &&str| word.starts_with("crate::") || word.starts_with("super::");
        paths.extend(words.filter(is_path).map(String::from));
    }
    let absolute = |path: &String| {
        path.split("::").fold(module.clone(), |mut route, part| {
            match part {
                "crate" => route.clear(),
                "super" => drop(route.pop()),
                "self" => {}
                _ => route.push(part.into()),
            }
            route
        })
    };
    paths.iter().map(absolute).collect()
}

/// The module that defines what `route` names, through any re-export.
fn home(route: &[String], modules: &Modules) -> Route {
    let length = (0..=route.len()).rfind(|&length| modules.contains_key(&route[..length])).unwrap();
    let module = route[..length].to_vec();
    let exports = routes(&module, &modules[&module], "pub use ");
    match exports.iter().find(|export| export.last() == route.get(length) && *export != route) {
        Some(export) => home(export, modules),
        None => module,
    }
}

/// The uses between siblings that lie on a circle.
fn circles(modules: &Modules) -> BTreeSet<(String, String)> {
    let mut uses = BTreeSet::new();
    for (module, code) in modules {
        for used in routes(module, code, "use ").iter().map(|route| home(route, modules)) {
            let shared = module.iter().zip(&used).take_while(|(a, b)| a == b).count();
            if shared < module.len() && shared < used.len() {
                uses.insert((module[..=shared].join("/"), used[..=shared].join("/")));
            }
        }
    }
    // What uses nothing, or is used by nothing, is on no circle.
    loop {
        let before = uses.clone();
        uses.retain(|(from, to)| {
            before.iter().any(|own| own.0 == *to) && before.iter().any(|own| own.1 == *from)
        });
        if uses == before {
            return uses;
        }
    }
}

#[test]
fn imports_go_one_way() {
    let mut modules = Modules::new();
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut modules);
    assert!(modules.len() > 100);
    assert_eq!(circles(&modules), BTreeSet::new());
}

#[test]
fn a_circle_through_a_re_export_is_found() {
    let modules = [
        ("", ""),
        ("form", "pub use field::Field; pub use sheet::Sheet;"),
        ("form/field", "use super::{Sheet};"),
        ("form/sheet", "fn own() -> crate::form::Field {}"),
        ("page", "use crate::form::{self, Field};"),
    ];
    let route = |name: &str| name.split_terminator('/').map(String::from).collect();
    let found =
        circles(&modules.into_iter().map(|(name, code)| (route(name), code.into())).collect());
    assert_eq!(
        Vec::from_iter(found.iter().map(|own| own.0.as_str())),
        ["form/field", "form/sheet"]
    );
}
