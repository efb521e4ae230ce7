//! The schema as TypeScript declarations.

use serde_json::Value;

fn name(snake: &str) -> String {
    snake.split('_').map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}

fn type_of(schema: &Value, indent: usize) -> String {
    let each = |key: &str, write: &dyn Fn(&Value) -> String| {
        schema[key].as_array().map(|items| Vec::from_iter(items.iter().map(write)))
    };
    let inner = |schema: &Value| type_of(schema, indent);
    if let Some(path) = schema["$ref"].as_str() {
        name(path.trim_start_matches("#/$defs/"))
    } else if let Some(value) = schema.get("const") {
        value.to_string()
    } else if let Some(options) = each("anyOf", &inner).or(each("enum", &Value::to_string)) {
        options.join(" | ")
    } else if let Some(items) = each("prefixItems", &inner) {
        format!("[{}]", items.join(", "))
    } else if let Some(properties) = schema["properties"].as_object() {
        let line = |(key, own): (&String, &Value)| {
            let is_needed = schema["required"].as_array().unwrap().iter().any(|own| own == key);
            let mark = if is_needed { "" } else { "?" };
            format!("{:indent$}  {key}{mark}: {};\n", "", type_of(own, indent + 2))
        };
        format!("{{\n{}{:indent$}}}", String::from_iter(properties.iter().map(line)), "")
    } else {
        match schema["type"].as_str().unwrap() {
            "array" => format!("Array<{}>", inner(&schema["items"])),
            "object" => format!("Record<string, {}>", inner(&schema["additionalProperties"])),
            "integer" => "number".into(),
            plain => plain.into(),
        }
    }
}

pub fn declarations(schema: &Value) -> String {
    let mut text =
        "// Generated from the Rust source, with job.schema.json. Do not edit.\n".to_owned();
    let parts = schema["$defs"].as_object().unwrap().iter().map(|(key, own)| (name(key), own));
    for (name, schema) in [("Job".to_owned(), schema)].into_iter().chain(parts) {
        text += &format!("\nexport interface {name} {}\n", type_of(schema, 0));
    }
    text
}
