//! The markup that a supplier pastes into their page.

use serde_json::Value;

use super::{Built, rows_of};
use crate::calculators::Calculator;
use crate::solver::model::Units;
use crate::text::{Locale, escaped};

/// What the supplier chooses beside their tools.
#[derive(Clone, PartialEq)]
pub struct Look {
    pub calculator: &'static Calculator,
    pub locale: Locale,
    pub accent: String,
    pub compact: bool,
}

impl Built {
    /// `home` is the address of Cutmode's folder.
    pub fn snippet(&self, look: &Look, home: &str) -> String {
        format!("<script src=\"{}embed.js\"></script>\n{}", escaped(home), self.element(look))
    }

    pub fn element(&self, look: &Look) -> String {
        let (id, language, accent) =
            (look.calculator.id, look.locale.language.tag(), escaped(&look.accent));
        let units = if look.locale.units == Units::Inch { "inch" } else { "metric" };
        let compact = if look.compact { " compact" } else { "" };
        format!(
            "<cutmode-calculator calculator=\"{id}\" language=\"{language}\" units=\"{units}\" accent=\"{accent}\"{compact}>\n  \
             <script type=\"application/json\">{}</script>\n</cutmode-calculator>\n",
            self.tools
        )
    }
}

/// A line for each tool and for each of its rows, in the order that people read them.
pub(super) fn written(tools: &[Value]) -> String {
    let fields = |object: &Value, keys: &str| {
        let field = |key| Some(format!("\"{key}\": {}", object.get(key)?));
        Vec::from_iter(keys.split(' ').filter_map(field)).join(", ")
    };
    let row = |row| {
        let keys = "group material hardness depth_mm feed_mm_rev speed_m_min life_min";
        format!("\n      {{ {} }}", fields(row, keys))
    };
    let tool = |tool| {
        let head = fields(tool, "id name insert width_mm diameter_mm grade");
        let rows = Vec::from_iter(rows_of(tool).iter().map(row)).join(",");
        format!("\n    {{ {head}, \"cutting_data\": [{rows}\n    ] }}")
    };
    format!("[{}\n  ]", Vec::from_iter(tools.iter().map(tool)).join(",")).replace('<', "\\u003c")
}
